import type { Files } from '../files';
import { checkOutputs, writeOutputs } from './output';
import { openSource } from './source';
import { firstFile, pathsFrom, placesOf } from './paths';

export const nodeFiles: Files = {
  open: openSource,
  checkOutputs,
  write: writeOutputs,
  pathsFrom,
  placesOf,
  firstFile,
};

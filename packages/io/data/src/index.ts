export * from './portable';
export { nodeFiles } from './node/files';
export { checkOutputs, writeOutputs } from './node/output';
// These take the place of the portable readers of the same names.
export {
  readCenters,
  readDistances,
  readLinks,
  readPairs,
  readPoints,
  readResult,
  readSpace,
  readTsplib,
} from './node/readers';
export { openSource } from './node/source';

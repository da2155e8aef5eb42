export { parseNumber } from './cells';
export { type CentersFile, readCenters } from './centers';
export { labelledColumns, labelPieces } from './labels';
export { place, quote } from './messages';
export { checkOutputs, type Output, writeOutputs } from './output';
export { type PairRow, type PairsFile, readPairs } from './pairs';
export {
  type Attribute,
  type Grouping,
  MISSING_RULES,
  type MissingRule,
  type Points,
  type PointsOptions,
  readPoints,
  type Role,
} from './points';
export { type Outcome, resultPieces, type RunRecord, type StoredScaling } from './result';
export type { Rows } from './rows';
export type { FileDigest, ReadOptions, Source } from './source';
export { matchingNames } from './table';

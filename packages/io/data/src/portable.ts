// All that needs no file system. It runs in a browser too, and its readers take a `Source`.
export { type AssignmentsFile, readAssignments } from './assignments';
export { axisNames, type Categories, categoriesOf } from './categories';
export { parseNumber } from './cells';
export { type CentersFile, readCenters } from './centers';
export type { Attribute, Grouping } from './columns';
export { type DistanceOptions, readDistances, readSpace } from './distances/read';
export { guessFormat } from './distances/formats';
export { type Matched, matchDistances } from './distances/match';
export { readTsplib } from './distances/tsplib';
export type { DistanceFile } from './distances/types';
export { MISSING_RULES, type MissingRule } from './gaps';
export { globeColumns, isLongitudeFirst } from './globe';
export { idOfCenter, namingFlag, pointWithId, whyNoPoint } from './ids';
export { type Feature, featurePieces, labelFeatures } from './features-out';
export { csvText } from './csv-text';
export { type Figures, labelledColumns, labelPieces } from './labels';
export { type Places, readPlaces } from './places';
export { type LinksFile, type LinksOptions, readLinks } from './links';
export { type Origin, place, quote } from './messages';
export { matchingNames } from './names';
export { hasProbabilities, type Link, type PairRow, type PairsFile, readPairs } from './pairs';
export { type Points, type PointsOptions, readPoints, type Role } from './points';
export {
  type GroupFigures,
  type Outcome,
  resultPieces,
  type RunRecord,
  sealedPieces,
  type StoredScaling,
} from './result';
export type { Rows } from './rows';
export {
  DECIMAL_MARKS,
  type DecimalMark,
  type Format,
  FORMATS,
  isTableFormat,
  type Settings,
  type TableFormat,
} from './settings';
export { type FileDigest, type ReadOptions, type Source } from './source';
export { compareFields, compareResults, type Difference } from './stored/compare';
export { type Draw, drawPieces } from './stored/draws';
export { predictionPieces } from './stored/prediction';
export { checkAnyResult, checkResult, jsonOf, readResult } from './stored/read';
export type { PassedResult, StoredCenter, StoredResult } from './stored/schema';
export type { Files, Output } from './files';
export { readText } from './forms/decode';
export { readRows, type TableRow } from './objects';
export { type ColumnOverview, type Overview, readOverview, readSheetNames } from './overview';
export { jsonPieces } from './json';
export { memorySource, type Table } from './memory';
export { labelledRows, type LabelsAt } from './parts/labelled';
export { type Head, type PointBatch, readHead, type Streamed, streamPoints } from './parts/stream';
export { parquetLabels } from './parquet-labels';
export { TABLE_PASSES } from './parts/passes';
export { fileError } from './messages';
export { LIMITS } from './limits';

export { withBounds } from './population/bounds';
export { excess, type Population, type ScaledMeasure, totalsOf } from './population/population';
export { readPopulation } from './population/read';
export { withSampledGroups } from './population/sampled';
export { sizesOf } from './population/sizes';
export { assign, lpFor } from './shares/assign';
export { checkBalance } from './shares/checks';
export { type Assignment, type Instance } from './shares/instance';
export { ignoreSolverFailure } from './shares/lp/totals-model';
export { suitsFlow } from './shares/round';
export {
  BALANCE_ALGORITHMS,
  type BalanceAlgorithm,
  type BalanceOptions,
  type BalanceResult,
  type BalanceSettings,
  type Prices,
} from './shares/types';
export { type Means, type Share } from './answer';
export { adviceFor, ConflictError, listed, type Names, type Remedy } from './conflicts/conflict';
export {
  DEFAULT_DELTA,
  linksOf,
  readRules,
  requireAttribute,
  requirePublished,
  rulesIn,
} from './rules/read';
export {
  type AimOptions,
  type Capacity,
  type Lists,
  type Pair,
  type PerSite,
  type RuleOptions,
  type Rules,
  type SearchOptions,
} from './rules/types';
export {
  clusterUnderRules,
  groundsUnderRules,
  meansOf,
  recomputeUnderRules,
  type RuledClaim,
} from './clustering';
export { describeLinks, describeLoads, describeShares, figuresOf } from './figures';
export { LINKS_SHAPE, RULE_SHAPES } from './rules/shapes';
export { improveUnder, leavesCountOpen, requireExactable, rulesFor, solveRules } from './solve';
export { type Bounds, type Column } from './population/columns';
export {
  type LoadFigures,
  type Measure,
  type MeasureFigures,
  type Rechecked,
  type RuleFigures,
  type RuleReport,
  type UnderRules,
} from './report';
export { placeRows } from './place';
export { flowPrices } from './engine/flow-prices';
export { hasTwoSitingRules, needsSearch, problemOf, withOpeningCosts } from './problem';
export { type Equity, isFairer, readEquity, type Standing } from './equity/groups';
export { MOST_CUTS, type OpeningModel, openingModel } from './mip/openings';
export { checkLoad, checkRules } from './rules/checks';
export { conflictIn } from './conflicts/any';
export { limitAt } from './rules/limits';
export { leastOf, listAt, listsBy, range } from './rules/lists';
export { forEachDistance, forEachPart } from './rules/parts';
export { type Audited, auditLabels } from './audit/audit';
export type { Offence } from './audit/offences';
export { fewestToHold } from './conflicts/loads';
export { type Task, taskOf } from './engine/task';
export { boundAtPrices, suitsPasses } from './passes/held';
export { BALANCE_PASSES, BLOCK_PASSES } from './passes/list';
export {
  costAt,
  isRuled,
  labelByPrices,
  type Passed,
  recomputeInPasses,
  type ShareRules,
} from './passes/report';
export {
  type Block,
  type BlockPass,
  type Layout,
  layoutOf,
  type ShardedRows,
  shardRows,
} from './passes/rows';
export { clusterInPasses, type Sharded } from './passes/solve';

export { type Balls, ballsOf } from './balls';
export { checkCommunity } from './checks';
export { community } from './community';
export { captureRows, drawClustering } from './draw';
export { nearPairs } from './near-pairs';
export { predictCommunity } from './predict';
export { groundsOfCommunity, recomputeCommunity } from './recompute';
export { separationOf } from './separation';
export type {
  CommunityAudit,
  CommunityDistribution,
  CommunityOptions,
  CommunityResult,
  RowSpread,
} from './types';

export { depRound } from './dep-round';
export { greedyClusters } from './greedy-clusters';
export { type Copies, splitSites } from './split';

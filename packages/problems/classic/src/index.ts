export { cluster, type ClusterOptions } from './cluster';
export { recomputeCluster } from './recompute';

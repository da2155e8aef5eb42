export {
  aimOf,
  cluster,
  type ClusterOptions,
  type FacilityOptions,
  type FacilityResult,
} from './cluster';
export { groundsOfCluster, recomputeCluster } from './recompute';

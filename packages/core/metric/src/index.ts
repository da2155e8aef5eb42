export { requireArguments } from './arguments';
export { type BlockVisitor, visitEuclidean } from './blocks';
export { diameter } from './diameter';
export type { Graph } from './dijkstra';
export { NoPathError, PointError } from './errors';
export { GEOMETRIES } from './geometry';
export { graphSites, graphSpace } from './graph';
export { squaredDistance } from './kernels';
export { METRIC_PASSES, nearestNeighbors, type Neighbors } from './neighbors';
export { pointSet, pointSetScaledBy, SPACE_SHAPES, toInputUnits, toScaledUnits } from './point-set';
export { clientsOf, ownSites, sitesAt, siteTable, sitesWhere } from './sites';
export { functionSpace, matrixSpace, type SpaceInput, subspace, toSpace } from './spaces';
export { type Triangle, triangleInequality } from './triangle';
export {
  isPointSet,
  isScalable,
  type Metric,
  METRICS,
  type PointSet,
  type Rows,
  type Scale,
  SCALES,
  type Scaling,
  type Sites,
  type Space,
  type SpaceOptions,
} from './types';
export { type Vicinity, vicinityOf } from './within';

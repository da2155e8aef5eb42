export { diameter } from './diameter';
export { PointError } from './errors';
export { squaredDistance } from './kernels';
export { nearestNeighbors, type Neighbors } from './neighbors';
export { pointSet, toInputUnits, toScaledUnits } from './point-set';
export { functionSpace, matrixSpace, type SpaceInput, subspace, toSpace } from './spaces';
export {
  isPointSet,
  type Metric,
  METRICS,
  type PointSet,
  type Rows,
  type Scale,
  SCALES,
  type Scaling,
  type Space,
  type SpaceOptions,
} from './types';

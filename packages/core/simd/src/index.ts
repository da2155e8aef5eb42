export { type Arena, borrowArena, hasSimd } from './arena';
export type { Kernels } from './kernels';

export { type FlowInput, roundByFlow } from './round';
export { NodeQueue } from './node-queue';

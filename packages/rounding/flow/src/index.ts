export { type FlowInput, roundByFlow } from './round';

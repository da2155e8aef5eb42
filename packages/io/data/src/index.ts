export * from './portable';
export { nodeFiles } from './node-files';
export { checkOutputs, writeOutputs } from './output';
export { openSource } from './source';

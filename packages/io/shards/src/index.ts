export * from './portable';
export { openShelf, type Remote } from './node/folder';
export { fileIn, runOnShards, SHARD_PASSES, type ShardJob } from './node/passes';

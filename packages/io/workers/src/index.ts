export { threadExecutor, type ThreadOptions } from './executor';

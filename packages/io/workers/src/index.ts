export { serveCrew, startCrew } from './crew';
export { threadCount, threadExecutor, type ThreadOptions } from './executor';

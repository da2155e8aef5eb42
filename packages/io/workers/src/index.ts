export { serveCrew, startCrew } from './crew';
export { threadExecutor, type ThreadOptions } from './executor';

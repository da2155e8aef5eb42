export { Coordinator, type QueueOptions } from './coordinator';
export { serveQueue, type WorkerOptions } from './worker';

// A thread that ends its process at a memory limit. The engine's own limit leaves out typed arrays and WebAssembly.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { OVER_MEMORY } from './trial';

const STDERR = 2;
const PERIOD_MS = 50;

setInterval(() => {
  if (process.memoryUsage.rss() <= (workerData as number) * 2 ** 20) return;
  writeSync(STDERR, OVER_MEMORY);
  process.kill(process.pid, 'SIGKILL');
}, PERIOD_MS);

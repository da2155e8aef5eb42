import { InputError } from '@core/runtime';
import { serve } from '@solvers/worker-host';
import { loadWatched, watcherOf } from './effort';
import { solveWithGlpk } from './engine';
import { NodeClock } from './node-limit';

serve(async () => {
  const { default: loadGlpk } = await import('glpk.js/node').catch((error: { code?: string }) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error as Error;
    throw new InputError(
      'The solver glpk needs the package glpk.js, which is under the GPL and so is not installed ' +
        'for you. Run "npm install glpk.js", or choose another solver.',
    );
  });
  const watchedBy = await loadWatched(loadGlpk);
  return (program, task) => {
    const [watch, clock] = [watcherOf(program, task), new NodeClock(task)];
    const glpk = watchedBy((line) => {
      watch(line);
      clock.read(line);
    });
    return solveWithGlpk(glpk, program, task, clock);
  };
});

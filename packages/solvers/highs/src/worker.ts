import { serve } from '@solvers/worker-host';
import loadHighs from 'highs';
import { solveWithHighs } from './engine';

/** Half of the largest heap: from here on, a growing array may find no room to double. */
const CROWDED_HEAP_BYTES = 2 ** 30;

serve(async () => {
  const highs = await loadHighs();
  return (program, task) => {
    try {
      return solveWithHighs(highs, program, task);
    } catch (error) {
      // A failed allocation aborts the module with no word of why.
      if (highs.memoryBytes < CROWDED_HEAP_BYTES) throw error;
      throw new Error('its memory limit is 2 GiB', { cause: error });
    }
  };
});

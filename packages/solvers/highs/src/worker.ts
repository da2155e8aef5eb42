import { serve } from '@solvers/worker-host';
import loadHighs from 'highs';
import { solveWithHighs } from './engine';

serve(async () => {
  const highs = await loadHighs();
  return (program, task) => solveWithHighs(highs, program, task);
});

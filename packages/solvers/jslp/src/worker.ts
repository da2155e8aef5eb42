import { serve } from '@solvers/worker-host';
import { solveWithJslp } from './engine';

serve(() => Promise.resolve(solveWithJslp));

import { serve } from '@solvers/worker-host';

let solves = 0;

// The test passes an instruction as the basis, and learns from the bound how old the worker is.
serve(async () => (_, { basis: instruction, report }) => {
  if (instruction === 'hang') {
    report({ values: Float64Array.of(7) });
    for (;;);
  }
  if (instruction === 'exit') process.exit(3);
  if (instruction === 'allocate') new Float64Array(2 ** 50);
  if (instruction === 'throw') {
    console.log('singular basis');
    throw new Error('gave up');
  }
  return { status: 'optimal', bound: ++solves };
});

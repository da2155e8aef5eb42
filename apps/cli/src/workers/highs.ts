import '@solvers/highs/worker';

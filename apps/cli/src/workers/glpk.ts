import '@solvers/glpk/worker';

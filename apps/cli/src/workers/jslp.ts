import '@solvers/jslp/worker';

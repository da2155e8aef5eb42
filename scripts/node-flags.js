// V8 optimises eagerly on other threads, since it counts on idle cores. The tests leave none, and
// there that work took a third of all time. No result depends on these flags.

/** Most of a solver's functions run too briefly to repay their optimising. */
export const WORKER_FLAGS = ['--wasm-tiering-budget=100000000'];

/** For a process that ends within seconds. One that lives longer gains nothing. */
export const COMMAND_FLAGS = [
  ...WORKER_FLAGS,
  '--max-inlined-bytecode-size-cumulative=300',
  '--min-semi-space-size=16',
  // Later versions have no such flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=300000'] : []),
];

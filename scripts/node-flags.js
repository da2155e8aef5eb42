/**
 * For the processes of the tests. V8 optimises eagerly on other threads, since it counts on idle cores,
 * and the tests leave none: there, that work took a third of all time. No result depends on these.
 */
export const NODE_FLAGS = [
  '--wasm-tiering-budget=100000000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--min-semi-space-size=16',
  // Later versions have no such flag, and a cheaper compiler for code that is only warm.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=300000'] : []),
];

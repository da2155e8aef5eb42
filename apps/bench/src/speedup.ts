import type { Modes } from '@core/runtime';
import { repeated, type Timed, timed } from './measure';

/** How far HiGHS's own optimum may be off, relatively. */
const SOLVER_TOLERANCE = 1e-7;

interface Solved {
  readonly lp: { readonly objective: number; readonly lowerBound: number };
}

interface Comparison<Result> {
  readonly gap: number;
  readonly solve: (mode: Pick<Modes, 'strategy' | 'gap'>) => Promise<Result>;
  readonly verify: (result: Result) => boolean;
  readonly rowOf: (result: Timed<Result>) => Record<string, number>;
}

/**
 * Times one LP by both strategies, and resolves to whether the answers are right and agree within
 * the gap. Each time is that of a whole call, with its checks.
 */
export async function compareStrategies<Result extends Solved>(
  comparison: Comparison<Result>,
): Promise<boolean> {
  const { gap, solve, verify, rowOf } = comparison;
  const { first, median: structured } = await repeated(() =>
    solve({ strategy: 'structured', gap }),
  );
  const direct = await timed(() => solve({ strategy: 'direct', gap }));
  console.table({
    'structured, first': rowOf(first),
    'structured, median': rowOf(structured),
    direct: rowOf(direct),
  });
  const optimum = direct.lp.objective;
  const agree =
    structured.lp.lowerBound <= optimum * (1 + SOLVER_TOLERANCE) &&
    structured.lp.objective >= optimum * (1 - SOLVER_TOLERANCE) &&
    structured.lp.objective * (1 - gap) <= optimum;
  const speedup = Math.round(direct.seconds / structured.seconds);
  console.log(agree ? `Structured is ${speedup} times as fast.` : 'The answers disagree.');
  return agree && verify(structured) && verify(direct);
}

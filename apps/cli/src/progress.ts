import type { Progress } from '@core/runtime';
import { percent } from '@fairclust/jobs';

/** A quick step is over before a bar could be read. */
const QUIET_MS = 200;
const BAR_WIDTH = 20;

/** Runs `step` with a progress bar on stderr, if that is a terminal, and clears the bar after it. */
export async function withProgress<Value>(
  step: (onProgress?: (progress: Progress) => void) => Promise<Value>,
): Promise<Value> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return step();
  const { SingleBar } = (await import('cli-progress')).default;
  const start = performance.now();
  let latest: Progress | undefined;
  const bar = new SingleBar({
    format: () => describe(latest, (performance.now() - start) / 1000),
    clearOnComplete: true,
    // Leaves the terminal's modes alone, so that a kill cannot leave them changed.
    linewrap: true,
  });
  const showIfSlow = (): void => {
    if (!bar.isActive && latest && performance.now() - start >= QUIET_MS) bar.start(1, 0);
  };
  const timer = setInterval(showIfSlow, QUIET_MS);
  try {
    return await step((progress) => {
      latest = progress;
      showIfSlow();
    });
  } finally {
    clearInterval(timer);
    bar.stop();
  }
}

function describe({ phase, fraction, gap }: Progress = { phase: '' }, seconds: number): string {
  // With no estimate, a block goes round to show that the run is alive.
  const filled =
    fraction === undefined
      ? `${'░'.repeat(Math.floor(5 * seconds) % BAR_WIDTH)}█`
      : '█'.repeat(Math.round(BAR_WIDTH * Math.min(1, Math.max(0, fraction || 0))));
  const proven = gap !== undefined && Number.isFinite(gap) ? `, gap ${percent(gap)}` : '';
  return `${filled.padEnd(BAR_WIDTH, '░')} ${Math.floor(seconds)}s  ${phase}${proven}`;
}

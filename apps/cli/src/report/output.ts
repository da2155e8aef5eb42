import type { Output } from '@io/data';
import type { Report } from '@io/report';

/** The plotting libraries take a third of a second to load, so only a run that needs them does. */
export async function reportOutput(path: string, report: Report): Promise<Output> {
  const { renderReport } = await import('@io/report');
  return { path, pieces: [renderReport(report)] };
}

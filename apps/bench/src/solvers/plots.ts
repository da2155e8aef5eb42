import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import type { Row } from './rows';

/** The little that is used of a document, so that no package needs the DOM's types. */
interface Page {
  readonly body: { append(node: unknown): void };
  readonly documentElement: { readonly outerHTML: string };
}

const PAGE = `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Solvers compared</title></head>
<body style="font-family: system-ui, sans-serif; max-width: 42rem; margin: auto"><h1>Solvers compared</h1>
<p>Median seconds for a verified answer, with a bar from the fastest run to the slowest. A missing mark means no answer.</p></body></html>`;

/** A page with one plot for each family. */
export function plotsOf(rows: readonly Row[]): string {
  const { document } = parseHTML(PAGE) as unknown as { document: Page };
  const timed = rows.filter(({ total }) => total !== undefined);
  const domain = [...new Set(timed.map(({ solver }) => solver))];
  for (const family of new Set(timed.map((row) => row.family))) {
    const own = timed.filter((row) => row.family === family);
    const bySize = typeof own[0].instance === 'number';
    const marks = { x: 'instance', y: 'total', stroke: 'solver' };
    const plot: unknown = Plot.plot({
      document: document as never,
      title: family,
      marginBottom: bySize ? 40 : 70,
      x: bySize ? { type: 'log', label: 'rows' } : { type: 'point', label: null, tickRotate: -45 },
      y: { type: 'log', label: 'seconds', tickFormat: '~g', grid: true },
      color: { domain },
      symbol: { domain, legend: true },
      marks: [
        bySize ? Plot.line(own, marks) : null,
        Plot.ruleX(own, {
          x: 'instance',
          y1: ({ spread }: Row) => spread?.[0],
          y2: ({ spread }: Row) => spread?.[1],
          stroke: 'solver',
        }),
        Plot.dot(own, { ...marks, symbol: 'solver' }),
      ],
    });
    document.body.append(plot);
  }
  return `<!doctype html>${document.documentElement.outerHTML}\n`;
}

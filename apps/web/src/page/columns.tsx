// What a table holds.
import { harmless } from '@fairclust/jobs/flags';
import type { ColumnOverview, Overview } from '@io/data/portable';
import type { VNode } from 'preact';

const LONGEST_EXAMPLE = 40;

const figure = (value: number): string =>
  value.toLocaleString(
    'en-US',
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 5 } : { maximumFractionDigits: 0 },
  );
const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export function Columns({ name, overview }: { name: string; overview: Overview }): VNode {
  const { rows, columns, warnings } = overview;
  return (
    <>
      <div class="columns" tabindex={0} role="region" aria-label="Columns">
        <table>
          <caption>
            {harmless(name)}: {counted(rows, 'row')}, {counted(columns.length, 'column')}
          </caption>
          <thead>
            <tr>
              <th scope="col">Column</th>
              <th scope="col">Holds</th>
              <th scope="col">Empty</th>
            </tr>
          </thead>
          <tbody>
            {columns.map((column) => (
              <tr key={column.name}>
                <th scope="row">{harmless(column.name) || '(no name)'}</th>
                <td>{contentOf(column)}</td>
                <td>{figure(column.missing)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Warnings warnings={warnings} />
    </>
  );
}

function contentOf({ range, distinct, examples }: ColumnOverview): string {
  if (range) return `numbers from ${figure(range[0])} to ${figure(range[1])}`;
  if (distinct === 0) return 'nothing';
  const shown = examples.map((text) =>
    harmless(text.length > LONGEST_EXAMPLE ? `${text.slice(0, LONGEST_EXAMPLE)}…` : text),
  );
  return `${counted(distinct, 'value')}: ${shown.join(', ')}${distinct > shown.length ? ', …' : ''}`;
}

export function Warnings({ warnings }: { warnings: readonly string[] }): VNode {
  return (
    <>
      {warnings.map((warning) => (
        <p key={warning} class="warning">
          <b>Note.</b> {harmless(warning)}
        </p>
      ))}
    </>
  );
}

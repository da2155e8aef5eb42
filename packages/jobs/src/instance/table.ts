import { type Overview, readOverview, readRows, type TableRow } from '@io/data/portable';
import type { Host } from '../contracts/host';
import { checkOptions } from '../options/check';
import { requireTable } from '../options/kinds';
import { READING } from '../options/reading';
import { readerOf } from './reader';

/** A table for a program to look at, read as a command reads its points. GeoJSON needs the format `geojson` for that. */
export async function readTable(host: Host, file: unknown, given: unknown): Promise<TableRow[]> {
  const reader = readerOf(
    host,
    { points: requireTable('file', file) },
    checkOptions('readTable', READING, given),
    undefined,
    false,
  );
  const { rows } = await reader.read('points', async (source) => {
    const warnings: string[] = [];
    return { rows: await readRows(source, (warning) => warnings.push(warning)), warnings };
  });
  return rows;
}

/** The columns that a command would find. `onRows` hears the count so far, and may throw to end the reading. */
export function overviewOf(
  host: Host,
  file: string,
  given: unknown,
  onRows?: (count: number) => void,
): Promise<Overview> {
  const reader = readerOf(host, { points: file }, checkOptions('overviewOf', READING, given));
  return reader.read('points', (source) => readOverview(source, onRows));
}

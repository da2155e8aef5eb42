import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { LimitError } from '@core/runtime';
import { afterEach, expect, it } from 'vitest';
import { openSource, readDistances, readPairs, readPoints, readSpace } from '../src';
import { LIMITS } from '../src/limits';
import { file, folder } from './files';
import { type Cells, csv, parquet, records, workbook } from './forms';

const stated = { ...LIMITS };
afterEach(() => void Object.assign(LIMITS, stated));

const TABLE: Cells = [['a', 'b', 'probability'], ...Array(20).fill([1, 2, 0.125])];
const points = await readPoints(file('x\n1\n2\n'));

it.each<[keyof typeof LIMITS, number, string | Uint8Array, RegExp]>([
  ['rows', 19, csv(TABLE), /19 rows.*predict/],
  ['rows', 19, parquet(TABLE), /19 rows/],
  ['columns', 2, csv(TABLE), /2 columns.*Remove/],
  ['columns', 2, records(TABLE).join('\n'), /2 columns/],
  ['numbers', 59, csv(TABLE), /59 numbers.*--features/],
  ['cellCharacters', 10, csv(TABLE), /line 1 has more than 10 characters in a cell/],
  ['cellCharacters', 10, workbook({ A: TABLE }), /row 1 has more than 10 characters in a cell/],
  ['rowCharacters', 40, `{"x": 1}\n{"x": 1${' '.repeat(40)}}`, /40 characters in a line/],
  ['unpackedBytes', 100, gzipSync(csv(TABLE)), /100 bytes when unpacked.*plain CSV/],
  ['unpackedBytes', 100, parquet(TABLE), /100 bytes when unpacked/],
  ['heldBytes', 100, gzipSync(parquet(TABLE)), /100 bytes to hold in memory/],
  ['workbookBytes', 2000, workbook({ A: TABLE }), /2,000 bytes of workbook.*CSV/],
  ['sheetCells', 62, workbook({ A: TABLE }), /62 cells in a sheet.*stray cell/],
  ['jsonBytes', 100, JSON.stringify(TABLE), /100 bytes of JSON.*JSON Lines/],
])('refuses %s over %i', async (limit, size, content, message) => {
  await readPoints(file(content));
  LIMITS[limit] = size;
  const error = await readPoints(file(content)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toMatch(message);
});

it('refuses too many pairs, distances and nodes', async () => {
  Object.assign(LIMITS, { pairs: 19, distances: 3, pmedNodes: 2 });
  await expect(readPairs(file(csv(TABLE)), points)).rejects.toThrow(/19 pairs.*--together/);
  await expect(readDistances(file(',s,t\na,1,2\nb,3,4\n'))).rejects.toThrow(
    /at most 3 clients × sites/,
  );
  await expect(readSpace(file('3 0 1\n', 'g.pmed'))).rejects.toThrow(/from 1 to 2/);
});

it('refuses a file far over a limit from its start', async () => {
  LIMITS.rows = 200_000;
  const source = await openSource(file(`x\n${'1.5\n'.repeat(5e6)}`));
  await expect(readPoints(source)).rejects.toThrow(/judged by its start/);
  expect(source.shareRead()).toBeLessThan(0.1);
});

it.skipIf(process.platform === 'win32')('refuses a pipe that is too large to hold', async () => {
  LIMITS.heldBytes = 100;
  const pipe = join(folder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const writing = writeFile(pipe, csv(TABLE));
  await expect(readPoints(pipe)).rejects.toThrow(/100 bytes to hold in memory.*give its path/);
  await writing;
});

it('takes a matrix of 10,000 columns', async () => {
  const row = (id: string, cell: (site: number) => string) =>
    `${id};${Array.from({ length: 10_000 }, (_, site) => cell(site)).join(';')}\n`;
  const text = `Minutes\n${row('', (site) => `site, ${site}`)}${row('a', (site) => `${site},25`)}${row('b', () => '1,5')}`;
  expect((await readDistances(file(text))).sites.total).toBe(10_000);
});

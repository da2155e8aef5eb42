import { LimitError } from '@core/runtime';
import { describe, expect, it } from 'vitest';
import {
  type DistanceOptions,
  guessFormat,
  matchDistances,
  openSource,
  readDistances,
  readPoints,
  readSpace,
} from '../src';
import { file } from './files';

interface Given extends DistanceOptions {
  name?: string;
  points?: string;
  sites?: string;
}

/** The distances as text such as "a: 0 3", under a line with the sites' ids. */
async function load(text: string, { name = 'd.csv', points, sites, ...options }: Given = {}) {
  const list = (rows: string | undefined, as: string) =>
    rows === undefined ? undefined : readPoints(file(rows, as), { features: null });
  const read = await readDistances(file(text, name), options);
  const matched = matchDistances(read, await list(points, 'p.csv'), await list(sites, 's.csv'));
  const idsOf = ({ count, rows }: typeof matched.points) =>
    Array.from({ length: count }, (_, at) => rows.idOf(at));
  const siteIds = idsOf(matched.sitePoints);
  const cell = (site: number, client: number) => {
    const distance = (matched.sites ?? matched.space).distance(site, client);
    return distance === matched.sites?.unreachable ? '-' : distance;
  };
  const rows = idsOf(matched.points).map(
    (id, client) => `${id}: ${siteIds.map((_, site) => cell(site, client)).join(' ')}`,
  );
  const warnings = [...read.warnings, ...matched.warnings].join('\n');
  return { ...matched, kind: read.kind, k: read.k, warnings, table: [siteIds.join(' '), ...rows] };
}

describe('a square with no column of ids', () => {
  const numbered = ['1 2 3', '1: 0 3 3', '2: 3 0 5', '3: 3 5 0'];

  it.each([
    '0,3,3\n3,0,5\n3,5,0\n',
    '0 3 3\n3 0 5\n3 5 0',
    '0,0;3,0;3,0;\n3,0;0,0;5,0;\n3,0;5,0;0,0;\n',
    '[[0, 3, 3], [3, 0, 5], [3, 5, 0]]',
    '1e-16,3,3\n3,-2e-16,5\n3,5,0\n',
    '1,2,3\n0,3,3\n3,0,5\n3,5,0\n',
  ])('is read from %j', async (text) => {
    expect(await load(text, { name: 'd.txt' })).toMatchObject({
      kind: 'symmetric',
      table: numbered,
    });
  });

  it('takes its ids from a header, even one that starts with 0', async () => {
    expect((await load('a,b\n0,3\n3,0\n')).table).toEqual(['a b', 'a: 0 3', 'b: 3 0']);
    expect((await load('0,1\n0,3\n3,0\n')).table).toEqual(['0 1', '0: 0 3', '1: 3 0']);
  });

  it('may be larger than the sample that is judged', async () => {
    const places = [...Array(150).keys()];
    const { space } = await load(places.map((a) => places.map((b) => Math.abs(a - b))).join('\n'));
    expect([space.size, space.distance(7, 149)]).toEqual([150, 142]);
  });

  it('is not seen in a table whose ids start at 0', async () => {
    expect((await load('id,s\n0,3\n1,0\n2,5\n')).table).toEqual(['s', '0: 3', '1: 0', '2: 5']);
  });
});

it('warns of a row of totals under three clients', async () => {
  const { warnings } = await load(',a,b,c\na,0,1,2\nb,1,0,4\nc,2,4,0\nSum,3,5,6\n');
  expect(warnings).toMatch(/line 5: this row is the sum/);
});

it('finds the ids of a matrix behind a row index', async () => {
  expect((await load(',town,s\n0,a,3\n1,b,4\n')).table).toEqual(['s', 'a: 3', 'b: 4']);
});

describe.each([1e-12, 1, 1e12])('rounding noise at a scale of %d', (unit) => {
  const rowsWith = (own: number, far = 7) =>
    [
      [own, 2, 5],
      [2, 0, far],
      [5, far, 0],
    ].map((row) => row.map((value) => value * unit));
  const matrix = (rows: number[][]) => `,0,1,2\n${rows.map((row, id) => [id, ...row]).join('\n')}`;
  const long = (rows: number[][]) =>
    `client,site,distance\n${rows.flatMap((row, a) => row.map((value, b) => [a, b, value]).slice(a)).join('\n')}`;

  it.each([-3e-16, 3e-16, 4e-8])('is 0 where the diagonal has %d', async (own) => {
    for (const text of [matrix(rowsWith(own)), long(rowsWith(own))]) {
      const { kind, space } = await load(text);
      expect([kind, space.distance(0, 0), space.distance(0, 1)]).toEqual([
        'symmetric',
        0,
        2 * unit,
      ]);
    }
  });

  it('is 0 between two points in one place', async () => {
    const rows = rowsWith(0);
    [rows[0][1], rows[1][0]] = [-1e-16 * unit, 1e-16 * unit];
    const { kind, space } = await load(matrix(rows));
    expect([kind, space.distance(0, 1)]).toEqual(['symmetric', 0]);
  });

  it('is told from a small distance, even beside a huge one', async () => {
    expect((await load(matrix(rowsWith(0.001, 1e9)))).sites?.distance(0, 0)).toBe(0.001 * unit);
    await expect(load(matrix(rowsWith(-0.001, 1e9)))).rejects.toThrow(/line 2.*is negative/);
  });
});

const SQUARE = ',c,a,b\na,4,0,3\nb,5,3,0\nc,0,4,5\n';
const TRIANGLE = ['a b c', 'a: 0 3 4', 'b: 3 0 5', 'c: 4 5 0'];

describe('a matrix', () => {
  it('is a symmetric space if its columns are its rows in any order', async () => {
    expect(await load(SQUARE)).toMatchObject({ kind: 'symmetric', sites: null, table: TRIANGLE });
    expect((await load(SQUARE.replaceAll('0', '-'))).table).toEqual(TRIANGLE);
  });

  it('is matched by id to points and sites', async () => {
    const { table, space } = await load(SQUARE, { points: 'id\nc\na\n', sites: 'id\nb\nc\n' });
    expect(table).toEqual(['b c', 'c: 5 0', 'a: 3 4']);
    expect(space.distance(0, 1)).toBe(4);
  });

  it('is used as given, with a warning, if it is square but not symmetric', async () => {
    const { table, warnings } = await load('id,b,a\na,1,0\nb,0,2\n');
    expect(table).toEqual(['a b', 'a: 0 1', 'b: 2 0']);
    expect(warnings).toMatch(/not symmetric: the distance from "b" to "a" is 2, and back it is 1/);
  });

  it('may have gaps, and more sites than are used', async () => {
    const text = 'town;1;2;3;\n1;;2;Inf;\n2;3;NA;4;\n';
    expect((await load(text)).table).toEqual(['1 2 3', '1: - 2 -', '2: 3 - 4']);
    const { table, warnings } = await load(text, { sites: 'id\n3\n2\n' });
    expect(table).toEqual(['3 2', '1: - 2', '2: 4 -']);
    expect(warnings).toMatch(/lists 2 of the 3 sites/);
  });

  it('warns of a first column that looks like distances', async () => {
    expect((await load('s,t\n1.5,2\n3,4\n')).warnings).toMatch(/first column is read as ids/);
  });

  it('warns of a row of totals, and of ids that are spelled two ways', async () => {
    const { warnings } = await load(',A,s\na,1,\nb,1,2\nc,1,2\nd,1,2\nall,4,6\n');
    expect(warnings).toMatch(/line 6: this row is the sum[^]*"a" and "A" count as different/);
  });

  it.each<[string, Given, RegExp]>([
    [',s,t\na,1,2\nb,,\n', {}, /d.csv, line 3: the client "b" has no distance to any site\./],
    [',s,t\na,1,\n', { sites: 'id\nt\n' }, /line 2:.*no distance to any site that is in use/],
    [',s\na,-1\n', {}, /line 2, column "s": the distance -1 is negative/],
    [',s\na,far\n', {}, /line 2, column "s": "far" is not a number/],
    [',s\na,1e200\n', {}, /line 2, column "s".*from 0 to/],
    [',s\n,1\n', {}, /line 2: the id is empty/],
    ['i,j,km\n1,1,5\n1,2,6\n', {}, /line 3: the client "1" is also on line 2.*--distance-columns/],
    ['0,3,4\n3,0,5\n', {}, /line 1: there seems to be no header/],
    ['1,3,4\n3,1,5\n4,5,1\n', {}, /line 1: .*zeros on its diagonal needs no ids/],
    [',s,\na,1,2\n', {}, /column 3 has no id/],
    [',é,e\u0301\na,1,2\n', {}, /two sites have the same id/],
    [',s\n', {}, /no distances/],
    [SQUARE, { points: 'id\na\nb\nz\n' }, /p.csv, line 4, column "id": unknown id "z"/],
    [SQUARE, { points: 'id\na\nb\n' }, /d.csv, line 4: unknown id "c"/],
    [SQUARE, { sites: 'id\nz\n' }, /s.csv, line 2, column "id": unknown id "z"/],
    [SQUARE, { points: 'town\na\nb\nc\n' }, /p.csv has no id column.*--id/],
  ])('refuses %j with %j', async (text, given, message) => {
    await expect(load(text, given)).rejects.toThrow(message);
  });
});

describe('a long table', () => {
  const long = (rows: string) =>
    load(`km,i,j\n${rows.replace(/(\w+)-(\w+)=(\S*) ?/g, '$3,$1,$2\n')}`, {
      columns: ['i', 'j', 'km'],
    });

  it.each([
    'a-b=3 a-c=4 b-c=5',
    'a-b=3 b-c=5 c-a=4 a-b=3',
    'a-a=0 a-b=3 a-c=4 b-b=0 b-c=5 c-c=0',
    'a-b=3 b-a=3 a-c=4 c-a=4 b-c=5 c-b=5',
  ])('is a symmetric space from %s', async (rows) => {
    expect(await long(rows)).toMatchObject({ kind: 'symmetric', warnings: '', table: TRIANGLE });
  });

  it.each([
    ['a-s=1 b-t=2 b-s=3 c-u=4 c-s=', ['s t u', 'a: 1 - -', 'b: 3 2 -', 'c: - - 4']],
    ['a-s=1', ['s', 'a: 1']],
    ['a-a=0 a-b=3 b-a=3 b-b=0 c-a=4 c-b=5', ['a b', 'a: 0 3', 'b: 3 0', 'c: 4 5']],
    ['a-b=1 b-a=2', ['a b', 'a: 0 1', 'b: 2 0']],
  ])('defines the sites from %s', async (rows, table) => {
    expect(await long(rows)).toMatchObject({ kind: 'table', table });
  });

  it('needs no option under the usual header', async () => {
    expect((await load('Client,Site,Distance\n1,2,7\n')).table).toEqual(['2', '1: 7']);
  });

  it('refuses a pair with two distances', async () => {
    await expect(long('a-s=1 a-s=2')).rejects.toThrow(
      /line 3, column "km".*"a" to "s" is 2 here, but 1/,
    );
  });

  it('refuses too many clients × sites', async () => {
    const rows = Array.from({ length: 5001 }, (_, at) => `c${at}-s${at}=1`).join(' ');
    await expect(long(rows)).rejects.toThrow(LimitError);
  });
});

describe('an edge list', () => {
  const edges = (text: string, given?: Given) => load(text, { format: 'edges', ...given });

  it.each([
    'from,to,length\na,b,2\nb,a,7\nb,c,1\n',
    'km;To;From\n7;b;a\n2;b;a\n1;c;b\n',
    'start,end,minutes\na,b,2\nb,c,1\n',
    'road,source,target,weight\nA1,a,b,2\nA2,b,c,1\n',
    '# roads\na  b 2\n\n b c 1',
    'a,b,2\nb,c,1\n',
  ])('gives shortest paths from %j', async (text) => {
    const { table, space } = await edges(text);
    expect([table, space.isMetric]).toEqual([['a b c', 'a: 0 2 3', 'b: 2 0 1', 'c: 3 1 0'], true]);
  });

  it('has junctions and islands that are neither clients nor sites', async () => {
    const given = { points: 'id\nc\na\n', sites: 'id\nd\n' };
    const { table, space } = await edges('a,b,2\nb,c,1\nb,d,4\ny,z,1\n', given);
    expect([table, space.distance(0, 1)]).toEqual([['d', 'c: 5', 'a: 6'], 3]);
  });

  it.each<[string, Given, RegExp]>([
    ['a,b,1\nc,d,1\ne,f,1\n', {}, /disconnected. It has 3 pieces.*"a" and "c"/],
    ['from,to,length\na,b,\n', {}, /line 2, column "length": the edge has no finite length/],
    ['a,b,two\nb,c,1\n', {}, /line 1: this line has a node's id/],
    ['1,2,3,4\n', {}, /--distance-columns/],
    ['1,2,5\n2,3,5\n', { sites: 'junction\n3\n' }, /s.csv has no id column/],
  ])('refuses %j', async (text, given, message) => {
    await expect(edges(text, given)).rejects.toThrow(message);
  });
});

describe('benchmark formats', () => {
  const tsplib = (type: string, nodes: string) =>
    `NAME: t\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : ${type}\nNODE_COORD_SECTION\n${nodes}\nEOF\n`;

  it('pmed has k, and the last of duplicate edges wins', async () => {
    const { space, k } = await readSpace(file(' 3 3 2 \r\n 1 2 1\r\n 2 3 4\r\n 2 1 9', 'g.txt'));
    expect([k, space.distance(0, 2)]).toEqual([2, 13]);
  });

  it('TSPLIB is not rounded', async () => {
    const text = tsplib('EUC_2D', '1 0 0\n 2 1.0e+00 1');
    expect((await readSpace(file(text, 't.txt'))).space.distance(0, 1)).toBe(Math.SQRT2);
    expect((await load(text, { sites: 'id\n2\n' })).table).toEqual([
      '2',
      `1: ${Math.SQRT2}`,
      '2: 0',
    ]);
  });

  it.each([
    ['3 3 1\n1 2 1\n2 3 1\n', /line 1: this line promises 3 edges, but 2 follow.*--format edges/],
    ['2 1 1\n1 3 1\n', /line 2: a node must be a whole number from 1 to 2/],
    ['3 1 1\n1 2 1\n', /2 pieces.*"1" and "3"/],
    [tsplib('GEO', '1 0 0'), /line 3: the EDGE_WEIGHT_TYPE "GEO" is not supported/],
    [tsplib('EUC_2D', '1 0 0'), /line 2: DIMENSION is "2", but 1 nodes/],
    [tsplib('EUC_2D', '1 0 0\n1 2 2'), /line 6: the node "1" is also on line 5/],
    [tsplib('EUC_2D', '1 0 0\n2 2'), /line 6: a node's line must be "id x y"/],
  ])('refuses %j', async (text, message) => {
    await expect(readSpace(file(text, 'f.txt'))).rejects.toThrow(message);
  });

  it.each([
    ['\ufeff"From";"To";"Length"\n', 'r.csv', 'edges'],
    ['1 2 3\n', 'r.edges', 'edges'],
    ['from,to,distance\n', 'r.csv', 'csv'],
    ['2019\t2020\t2021\n', 'p.tsv', 'csv'],
    ['name: first,x\n', 'p.txt', 'csv'],
  ])('%j in %s is %s', async (text, name, format) => {
    expect(await guessFormat(await openSource(file(text, name)))).toBe(format);
  });
});

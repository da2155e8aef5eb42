import {
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
  chmodSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkOutputs, labelPieces, readPoints, resultPieces, writeOutputs } from '../src';
import { jsonPieces } from '../src/json';
import { file, folder, textOf } from './files';

describe('JSON in pieces', () => {
  it('means what JSON.stringify means', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        expect(JSON.parse([...jsonPieces(value)].join(''))).toEqual(
          JSON.parse(JSON.stringify(value)),
        );
      }),
    );
  });

  it('writes typed arrays as arrays, in small pieces and few lines', () => {
    const labels = new Int32Array(200_000).fill(3);
    const pieces = [
      ...jsonPieces({ labels, rows: [{ at: Float64Array.of(1, NaN) }], gone: undefined }),
    ];
    expect(JSON.parse(pieces.join(''))).toEqual({ labels: [...labels], rows: [{ at: [1, null] }] });
    expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(140_000);
    expect(pieces.join('').split('\n').length).toBeLessThan(10);
  });
});

it('stores anchors as it does centers, and plain fields as they are', async () => {
  const points = await readPoints(file('id,x\na,1\nb,2\n'));
  const run = { command: 'c', seed: 0, options: {}, points, sideFiles: {}, scaling: null };
  const anchors = [{ point: 1, coordinates: [2] }];
  for (const own of [
    { radii: [1], distance: 3 },
    { rounding: 'kt', probabilities: [[1], [1]] },
  ]) {
    const outcome = {
      centers: [],
      checks: [],
      links: { count: 1 },
      distribution: { ...own, anchors },
    };
    expect(JSON.parse(await textOf(resultPieces(run, outcome)))).toMatchObject({
      links: { count: 1 },
      distribution: { ...own, anchors: [{ id: 'b', coordinates: [2] }] },
    });
  }
});

describe('labels', () => {
  it('keeps every row and column, and runs no formula', async () => {
    const path = file('x;Cluster;cluster_1;=n\n-1;a;b;=1+1\n-;c;d;"say ""hi"", x"\n+2;@e;-f;\n');
    const points = await readPoints(path, { missing: 'drop' });
    expect(await textOf(labelPieces(points, [1, 0]))).toBe(
      "x,Cluster_2,cluster_1,'=n,cluster\n-1,a,b,'=1+1,1\n" +
        `-,c,d,"say ""hi"", x",\n+2,'@e,'-f,,0\n`,
    );
  });

  it('refuses an input that has changed', async () => {
    const path = file('x\n1\n2\n');
    const points = await readPoints(path);
    writeFileSync(path, 'x\n2\n1\n');
    await expect(textOf(labelPieces(points, [0, 1]))).rejects.toThrow(/changed during the run/);
  });
});

describe('output files', () => {
  it('leaves every earlier file intact if one fails', async () => {
    const path = file('old', 'out.json');
    function* failing() {
      yield 'half';
      throw new Error('broken');
    }
    const outputs = [
      { path, pieces: ['new'] },
      { path: `${path}.csv`, pieces: failing() },
    ];
    await expect(writeOutputs(outputs)).rejects.toThrow('broken');
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(dirname(path))).toEqual(['out.json']);
  });

  it('writes through a link and keeps the permissions', async () => {
    const path = file('old');
    chmodSync(path, 0o600);
    symlinkSync(path, `${path}.link`);
    await writeOutputs([{ path: `${path}.link`, pieces: ['n', 'ew'] }]);
    expect(readFileSync(path, 'utf8')).toBe('new');
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
  });

  it('refuses an input under any name, a repeat, and a place that cannot be written', async () => {
    const input = file('x\n1\n');
    symlinkSync(input, `${input}.soft`);
    linkSync(input, `${input}.hard`);
    for (const name of [input, `${input}.soft`, `${input}.hard`]) {
      await expect(checkOutputs([name], [input])).rejects.toThrow(/same file as the input/);
    }
    const empty = folder();
    const out = join(empty, 'out');
    await expect(checkOutputs([out, `${empty}/./out`], [])).rejects.toThrow(/as the output/);
    await expect(checkOutputs([empty], [])).rejects.toThrow(/is a folder/);
    await expect(checkOutputs([join(out, 'deeper')], [])).rejects.toThrow(/no such file or folder/);
    await checkOutputs([out], [input]);
    expect(readdirSync(empty)).toEqual([]);
  });
});

import { describe, expect, it } from 'vitest';
import { readCenters, readLinks, readPairs, readPoints } from '../src';
import { file } from './files';

const points = await readPoints(file('id,x,y\n01,1,2\n02,,3\n03,4,5\n__proto__,6,7\n'), {
  missing: 'drop',
});

describe('pairs', () => {
  const read = (text: string, of = points) => readPairs(file(text, 'pairs.csv'), of);

  it('turns ids into points, with columns in any order and case', async () => {
    const { pairs } = await read(
      'Set;B;A;Probability\n;03;01;0\ns;__proto__;03;0.5\ns;01;03;.50\n',
    );
    expect(pairs).toEqual([
      { a: 0, b: 1, probability: 0 },
      { a: 1, b: 2, probability: 0.5, set: 's' },
      { a: 1, b: 0, probability: 0.5, set: 's' },
    ]);
  });

  it('takes a header alone', async () => {
    expect((await read('a,b,probability')).pairs).toEqual([]);
  });

  it('uses row numbers where there are no ids', async () => {
    const numbered = await readPoints(file('x\n1\nNA\n3\n'), { missing: 'drop' });
    expect((await read('a,b,probability\n1,3,1\n', numbered)).pairs[0]).toMatchObject({
      a: 0,
      b: 1,
    });
    for (const id of ['0', '4', '01']) {
      await expect(read(`a,b,probability\n1,${id},1\n`, numbered)).rejects.toThrow(
        /numbers 1 to 3/,
      );
    }
  });

  it('warns of what it leaves out', async () => {
    const { pairs, warnings } = await read('a,b,probability,sets\n01,01,0.1,s\n');
    expect(pairs).toEqual([]);
    expect(warnings.join('\n')).toMatch(
      /no use is made of "sets"[^]*line 2: pairs of a row with itself/,
    );
  });

  it.each([
    ['01,3,0.1,', /pairs.csv, line 2, column "b": unknown id "3"/],
    ['02,03,0.1,', /pairs.csv, line 2, column "a":.*"02" was dropped/],
    ['01,03,1.5,', /line 2, column "probability".*from 0 to 1; got 1.5/],
    ['01,03,-0.1,', /from 0 to 1/],
    ['01,03,low,', /line 2, column "probability": "low" is not a number/],
    ['01,03,,', /line 2, column "probability": the value is missing/],
    ['01,03,0.1,s\n03,__proto__,0.2,s', /line 3, column "probability".*"s".*0.1 on line 2/],
  ])('refuses %j', async (rows, message) => {
    await expect(read(`a,b,probability,set\n${rows}\n`)).rejects.toThrow(message);
  });

  it('refuses a file with no header', async () => {
    await expect(read('01,03,0.1\n')).rejects.toThrow(/no column "a".*first line must name/);
  });
});

describe('links', () => {
  const read = (text: string) => readLinks(file(text, 'links.csv'), points);

  it('turns ids into points, and leaves out a row linked to itself', async () => {
    const { pairs, warnings } = await read('B,A,probability\n03,01,0\n01,01,\n');
    expect(pairs).toEqual([{ a: 0, b: 1 }]);
    expect(warnings).toEqual([expect.stringMatching(/line 3: pairs of a row with itself/)]);
  });

  it('points to pairwise for any other probability', async () => {
    await expect(read('a,b,probability\n01,03,0.1\n')).rejects.toThrow(
      /line 2, column "probability".*pairwise/,
    );
  });
});

describe('centers', () => {
  const read = (text: string) => readCenters(file(text, 'centers.csv'), points);

  it('follows the order of the features', async () => {
    expect((await read('name,Y,x\na,2,1\nb,4,3\n')).centers).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  it.each([
    ['x\n1\n', /centers.csv, line 1: there is no column "y"/],
    ['x,y\n1,\n', /centers.csv, line 2, column "y": the value is missing/],
    ['x,y\n', /no centers/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

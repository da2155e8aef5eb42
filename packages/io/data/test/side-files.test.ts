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

describe('pairs of names', () => {
  const pupils =
    'born,note,Pupil Name,x\n2014-01-02,shy,"Chen, Aisha",1\n2014-03-04,new,"Okafor, Ben",2\n';
  const read = async (text: string, id?: string) =>
    readLinks(file(text, 'apart.csv'), await readPoints(file(pupils), { id }), { isApart: true });

  it('may stand under any two headers', async () => {
    const text = 'Pupil 1;Pupil 2\nChen, Aisha;Okafor, Ben\n';
    expect(await read(text, 'Pupil Name')).toMatchObject({ apart: [{ a: 0, b: 1 }], warnings: [] });
  });

  it.each([
    ['Chen, Aisha;Okafor, Ben', 'Pupil Name', /line 1: this seems to be a pair and no header/],
    ['Chan, A;okafor ben', 'Pupil Name', /line 1: this seems to be a pair and no header/],
    ['1;2\n2;1', undefined, /line 1: this seems to be a pair and no header/],
    ['one;type\n1;CL', undefined, /no column "a"/],
    ['one;two;why\n1;2;x', undefined, /no column "a".*just two columns/],
    ['a;b\nchen, aisha;x', 'Pupil Name', /"Pupil Name". Did you mean "Chen, Aisha"\?$/],
    ['a;b\nBen Okafor;x', 'Pupil Name', /Did you mean "Okafor, Ben"/],
    ['a;b\nOkafer, Ben;x', 'Pupil Name', /Did you mean "Okafor, Ben"/],
    ['a;b\nZoe;x', 'Pupil Name', /its column "Pupil Name".$/],
    ['a;b\nZoe;x', undefined, /add --id "Pupil Name"/],
    ['a;b\nshy;new', undefined, /add --id note/],
  ])('refuse %j with the id %s', (text, id, message) =>
    expect(read(`${text}\n`, id)).rejects.toThrow(message),
  );
});

describe('links', () => {
  const read = (text: string) => readLinks(file(text, 'links.csv'), points);

  it('turns ids into points, and leaves out a row linked to itself', async () => {
    const { pairs, warnings } = await read('B,A,probability\n03,01,0\n01,01,\n');
    expect(pairs).toEqual([{ a: 0, b: 1 }]);
    expect(warnings).toEqual([expect.stringMatching(/line 3: pairs of a row with itself/)]);
  });

  it('parts the pairs by their type, however it is spelled', async () => {
    const together = ['must-link', 'Must Link', 'MUST_LINK', 'together', 'ml'];
    const apart = ['cannot-link', 'Cannot\u2013Link', 'Apart', ' CL'];
    const rows = [
      ...together.map((type) => `01,03,${type}`),
      ...apart.map((type) => `03,01,${type}`),
    ];
    expect(await read(`a,b,Type\n${rows.join('\n')}\n`)).toMatchObject({
      pairs: together.map(() => ({ a: 0, b: 1 })),
      apart: apart.map(() => ({ a: 1, b: 0 })),
      warnings: [],
    });
  });

  it('takes the pairs of a file of apart pairs as that', async () => {
    const text = 'a,b,type,probability\n01,03,,1\n03,01,CL,\n';
    const { pairs, apart } = await readLinks(file(text), points, { isApart: true });
    expect([pairs.length, apart.length]).toEqual([0, 2]);
  });

  it.each([
    ['a,b,type\n01,03,ML\n01,03,sibling', false, /line 3, column "type": the type is "sibling"/],
    ['a,b,type\n01,03,', false, /line 2, column "type": the type is empty/],
    ['a,b,type\n01,01,CL', false, /line 2: "01" cannot be kept apart from itself/],
    ['a,b,type\n01,03,ML', true, /line 2, column "type".*both types as --links/],
    ['a,b,probability\n01,03,0.2', true, /line 2, column "probability".*always separated/],
  ])('refuses %j', (text, isApart, message) =>
    expect(readLinks(file(text), points, { isApart })).rejects.toThrow(message),
  );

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

  it('reads their other columns', async () => {
    const numbers = [{ column: 'room', option: 'max-size', range: { min: 0 } }];
    const withRoom = (text: string) => readCenters(file(text), points, { numbers });
    expect((await withRoom('x,y,Room\n1,2,7\n3,4,0\n')).numbers).toEqual([
      { column: 'Room', values: Float64Array.of(7, 0) },
    ]);
    await expect(withRoom('x,y\n1,2\n')).rejects.toThrow(/"room" \(named by --max-size/);
    await expect(withRoom('x,y,room\n1,2,-1\n')).rejects.toThrow(/line 2, column "room"/);
  });

  it.each([
    ['x\n1\n', /centers.csv, line 1: there is no column "y"/],
    ['x,y\n1,\n', /centers.csv, line 2, column "y": the value is missing/],
    ['x,y\n', /no centers/],
  ])('refuses %j', async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

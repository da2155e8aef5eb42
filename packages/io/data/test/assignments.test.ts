import { expect, it } from 'vitest';
import { readAssignments, readPoints } from '../src';
import { openSource } from '../src/node/source';
import { file } from './files';

const named = await readPoints(file('name,x\n01,1\n02,\n03,4\n04,6\n'), {
  id: 'name',
  missing: 'drop',
});
const numbered = await readPoints(file('x,y\n1,1\n2,\n3,3\n4,4\n'), { missing: 'drop' });

async function read(text: string, points = named, column?: string) {
  const source = await openSource(file(text, 'labels.csv'), {});
  const { codes, names, warnings } = await readAssignments(source, points, column);
  return { labels: Array.from(codes, (code) => names[code]).join(' '), warnings };
}

it.each([
  ['in any order', 'segment,name\nc,04\na,01\nb,03\nz,02\n'],
  ['under the name id', 'ID,segment\n01,a\n03,b\n04,c\n'],
  ['beside other columns', 'name,x,cluster\n01,1,a\n02,,\n03,4,b\n04,6,c\n'],
])('matches ids %s, and passes over a dropped row', async (_, text) => {
  expect(await read(text)).toEqual({ labels: 'a b c', warnings: [] });
});

it('takes the column that is named', async () => {
  expect((await read('id,cluster,old\n01,a,p\n03,b,q\n04,c,r\n', named, 'old')).labels).toBe(
    'p q r',
  );
});

it('matches row numbers where the points have no ids, and says so', async () => {
  expect(await read('id,segment\n4,c\n3,b\n1,a\n', numbered)).toEqual({
    labels: 'a b c',
    warnings: [expect.stringContaining('row numbers')],
  });
});

it.each([
  ['x,segment\n4,c\n3,b\n2,z\n1,a\n', /id is needed.*such as "x"/],
  ['who,segment\n4,c\n3,b\n2,z\n1,a\n', /id is needed/],
  [',segment\n0,a\n3,c\n2,b\n1,z\n', /line 4.*does not count the rows in order/],
  [',segment\nAnn,a\nBen,c\nCy,b\nDi,z\n', /line 2.*call it id/],
])('trusts no order where another column may hold ids: %j', async (text, message) => {
  await expect(read(text, numbered, 'segment')).rejects.toThrow(message);
});

it.each([
  ['segment\na\nz\nb\nc\n', named],
  [',segment\n0,a\n1,z\n2,b\n3,c\n', numbered],
])('goes by order where there are no ids, and says so: %j', async (text, points) => {
  expect(await read(text, points)).toEqual({
    labels: 'a b c',
    warnings: [expect.stringContaining('in order')],
  });
});

it.each([
  ['id,s\n01,a\n03,b\n', /labels\.csv: the id "04" has no label/],
  ['id,s\n01,a\n03,\n04,c\n', /line 3, column "s": the id "03" has no label/],
  ['id,s\n01,a\n3,b\n', /line 3, column "id": unknown id "3"/],
  ['id,s\n01,a\n03,b\n01,c\n', /line 4.*"01" is also on line 2/],
  ['s\na\nb\nc\n', /has 3 labels and no ids, but .* has 4 rows/],
  ['s\na\nb\nc\nd\ne\n', /has 5 labels and no ids/],
  ['who,cluster\n04,a\n03,b\n02,c\n01,d\n', /there is no column "name"/],
  ['id,s,t\n01,a,b\n', /clusters is needed, to name the column/],
])('refuses %j', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

it.each([
  ['\x89PNG\r\n\x1a\n\0\0', 'a PNG picture'],
  ['\xff\xd8\xff\xe0\0\x10JFIF', 'a JPEG picture'],
])('names a picture for what it is: %j', async (start, kind) => {
  const source = await openSource(file(Buffer.from(start, 'latin1')), {});
  await expect(readAssignments(source, named)).rejects.toThrow(kind);
});

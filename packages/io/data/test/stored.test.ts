import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { toJSONSchema } from 'zod';
import { readResult } from '../src';
import { passedSchema, resultSchema } from '../src/stored/schema';
import { sealOf } from '../src/stored/seal';
import { file } from './files';

const valid = JSON.parse(
  readFileSync(
    join(import.meta.dirname, '../../../../apps/cli/test/format-1/lottery.json'),
    'utf8',
  ),
);
const read = (content) => readResult(file(content));
const edited = (change) => JSON.stringify({ ...valid, ...change });

it.each([
  ['result.schema.json', resultSchema],
  ['result-2.schema.json', passedSchema],
])('publishes %s, by which results are read', (name, schema) =>
  expect(
    `${JSON.stringify(toJSONSchema(schema, { reused: 'ref' }), null, 2)}\n`,
  ).toMatchFileSnapshot(`../${name}`),
);

it('keeps fields of later releases, and reads what a Windows shell stores', async () => {
  const text = edited({ later: 1 });
  for (const content of [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect(await read(content)).toEqual({ ...valid, later: 1 });
});

it('seals the values, whatever the order of their keys', () => {
  const lp = Object.fromEntries(Object.entries(valid.lp).reverse());
  expect(sealOf({ ...valid, lp })).toBe(valid.seal);
  expect(sealOf({ ...valid, baselineCost: 1 })).not.toBe(valid.seal);
});

it.each([
  ['a cut file', JSON.stringify(valid).slice(0, 99), /is not valid JSON/],
  ['other JSON', '[1]', /is no fairclust result/],
  ['a later format', edited({ format: 3 }), /format 3. Open it with a later fairclust/],
  ['an unknown command', edited({ command: 'constructor' }), /command: Invalid/],
  ['a cost in words', edited({ cost: 'low' }), /cost: .*expected number/],
  ['too few labels', edited({ labels: [0] }), /labels: it has 1 items/],
  ['a label with no center', edited({ labels: valid.labels.with(2, 99) }), /labels\[2\]: it is 99/],
  [
    'a set with no such site',
    edited({ lottery: [{ probability: 1, centers: [99] }] }),
    /lottery\[0\].centers\[0\]/,
  ],
])('refuses %s, and names the field', (_, content, message) =>
  expect(read(content)).rejects.toThrow(message),
);

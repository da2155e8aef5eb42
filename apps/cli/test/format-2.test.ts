// Results of runs in passes as they were first stored. These samples are never rewritten.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workspace } from './cli';

const { json } = workspace({});
const sample = (name) => join(import.meta.dirname, 'format-2', name);

it.each(['cluster', 'balance', 'audit'])('verifies and predicts from %s', async (command) => {
  const result = sample(`${command}.json`);
  expect(await json('verify', result)).toMatchObject({ verified: true, differences: [] });
  const { labels } = await json('predict --missing drop', result, sample('rows.csv'));
  expect(new Set(labels)).toEqual(new Set([0, 1, 2]));
});

// The files in format-1 are as a release stored them. They must open for good, so never write them again.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { workspace } from './cli';

const folder = join(import.meta.dirname, 'format-1');
const files = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
);
const COMMANDS = [
  'cluster',
  'pairwise',
  'must-link',
  'community',
  'balance',
  'lottery',
  'determinize',
  'continuous',
];

/** Each keeps the file well-formed, and a probability's edit keeps the sum at 1. */
const EDITS = {
  label: ({ labels, centers }) => (labels[3] = (labels[3] + 1) % centers.length),
  center({ centers }) {
    const [id, x, y] = files['homes.csv']
      .split('\n')
      .slice(1)
      .map((line) => line.split(','))
      .find(([own]) => centers.every((center) => center.id !== own));
    centers[0] = { id: centers[0].id && id, coordinates: [Number(x), Number(y)] };
  },
  coordinate: ({ centers }) => (centers[0].coordinates[0] += 0.5),
  cost: (result) => (result.cost *= 1.000001),
};
const OWN_EDITS = {
  pairwise: {
    probability: ({ distribution }) =>
      distribution.probabilities[0].push(distribution.probabilities[0].shift()),
  },
  community: { radius: ({ distribution }) => (distribution.radii[0] /= 2) },
  lottery: {
    probability({ lottery }) {
      lottery[0].probability -= 0.01;
      lottery[1].probability += 0.01;
    },
  },
  balance: { check: ({ checks }) => checks.pop() },
};

const altered = COMMANDS.flatMap((command) =>
  Object.entries({ ...EDITS, ...OWN_EDITS[command] }).map(([what, edit]) => {
    const result = JSON.parse(files[`${command}.json`]);
    edit(result);
    return [`${command}-${what}.json`, JSON.stringify(result)];
  }),
);
const { run, json } = workspace({
  ...files,
  ...Object.fromEntries(altered),
  'other-homes.csv': files['homes.csv'].replace('h1,', 'h1,0'),
  'other-pairs.csv': files['pairs.csv'].replace('0.1', '0.9'),
});

describe.concurrent('a stored result in format 1', () => {
  it.each(COMMANDS)('of %s verifies with its own input alone, and predicts', async (command) => {
    expect(await json(`verify ${command}.json`)).toMatchObject({ verified: true });
    const { code, stderr } = await run(`verify ${command}.json --points other-homes.csv`);
    expect([code, stderr]).toEqual([5, expect.stringMatching(/other-homes.csv has changed/)]);
    const { ids } = JSON.parse(files[`${command}.json`]);
    expect(await json(`predict ${command}.json homes.csv`)).toMatchObject({ ids });
  });

  it('is rejected with another side file', async () =>
    expect((await run('verify pairwise.json --pairs other-pairs.csv')).code).toBe(5));

  it.each(altered.map(([name]) => name))('is rejected as %s', async (name) => {
    const { code, stdout, stderr } = await run(`verify ${name}`);
    expect([code, stdout + stderr]).toEqual([5, expect.stringMatching(/not verified/i)]);
    // The seal alone catches a center that moves within its slack. The input exposes all the rest.
    const exposed = /but the input gives|not verified\. /.test(stdout + stderr);
    expect(exposed).toBe(name !== 'continuous-coordinate.json');
  });
});

// The package's functions on tables, against the command line.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { JOBS } from '../../../packages/jobs/src';
import * as fairclust from '../dist/library.js';
import { workspace } from './cli';

const { InputError, jslp, OptionError, predict, readTable, report, run, sample, verify } =
  fairclust;

const people = Array.from({ length: 24 }, (_, at) => ({
  id: `0${at}`,
  x: (at * 7) % 13,
  y: ((at * at) % 17) / 4,
  sex: 'fm'[at % 2],
  home: at < 8 ? `home ${at >> 1}` : null,
}));
const tables = {
  people,
  newcomers: [
    { id: 'a', x: 1, y: 2, sex: 'f' },
    { id: 'b', x: 12, y: 0.5, sex: 'm' },
  ],
  pairs: [
    { a: '01', b: '02', probability: 0.1 },
    { a: '03', b: '09', probability: 0.3 },
  ],
  sites: [0, 4, 8, 12].map((x) => ({ id: `s${x}`, x, y: 2, zone: x < 5 ? 'west' : 'east' })),
  roads: [
    { from: 'a', to: 'p', km: 1 },
    { from: 'a', to: 'q', km: 4 },
    { from: 'b', to: 'p', km: 6 },
    { from: 'b', to: 'q', km: 2 },
  ],
};
const csvOf = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join()}\n`).join('');
const cli = workspace(
  Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`${name}.csv`, csvOf(rows)])),
);
const pathOf = (name) => join(cli.folder, name);

const FORMS = {
  objects: (name) => tables[name],
  path: (name) => pathOf(`${name}.csv`),
  bytes: (name) => gzipSync(readFileSync(pathOf(`${name}.csv`))),
};

/** Less what says where the tables came from. */
const answerOf = ({ input, options, ...result }) => ({
  ...result,
  options: { ...options, format: undefined },
  scaling: input.scaling,
  rows: input.points?.rows,
});

describe.concurrent('run gives the same on objects, a path and bytes as the command line', () => {
  it.each(
    [
      ['cluster people.csv -k 3', () => ({ k: 3 })],
      [
        'cluster people.csv --objective median --sites sites.csv --site-group zone --quota west=1,east=1 --open s0 --exact',
        (table) => ({
          objective: 'median',
          sites: table('sites'),
          siteGroup: 'zone',
          quota: { west: 1, east: 1 },
          open: ['s0'],
          exact: true,
        }),
      ],
      [
        'cluster --distances roads.csv --distance-columns from,to,km -k 1 --objective center',
        (table) => ({
          distances: table('roads'),
          distanceColumns: ['from', 'to', 'km'],
          k: 1,
          objective: 'center',
        }),
      ],
      [
        'pairwise people.csv -k 3 --pairs pairs.csv --seed 5',
        (table) => ({ k: 3, pairs: table('pairs'), seed: 5 }),
      ],
      [
        'must-link people.csv -k 3 --link home --centroid',
        () => ({ k: 3, link: 'home', centroid: true }),
      ],
      ['community people.csv -k 3 --psi 0.5', () => ({ k: 3, psi: 0.5 })],
      [
        'balance people.csv -k 3 --group sex --bounds sex:f=0.45:',
        () => ({ k: 3, group: ['sex'], bounds: [{ name: 'sex:f', lower: 0.45 }] }),
      ],
      ['lottery people.csv -k 2 --solver jslp', () => ({ k: 2, solver: jslp() })],
      [
        'determinize people.csv -k 2 --alpha 2 --features x,y',
        () => ({ k: 2, alpha: 2, features: 'x,y' }),
      ],
      [
        'continuous people.csv --scale none --opening-cost 9',
        () => ({ scale: 'none', openingCost: 9 }),
      ],
    ].map((row, at) => [...row, `saved${at}.json`]),
  )('%s', async (line, optionsOn, saved) => {
    const [command, first] = line.split(' ');
    const printed = await cli.json(line);
    const results = {};
    for (const [form, table] of Object.entries(FORMS)) {
      const result = await run(
        command,
        first === 'people.csv' ? table('people') : null,
        optionsOn(table),
      );
      expect(answerOf(result), form).toEqual(answerOf(printed));
      expect(result).toStrictEqual(JSON.parse(JSON.stringify(result)));
      expect((await verify(result)).verified, form).toBe(true);
      results[form] = result;
    }
    const unplaced = (result) =>
      JSON.stringify(result, (key, value) => (key === 'path' ? undefined : value));
    expect(unplaced(results.path)).toBe(unplaced(printed));

    // The command verifies what a program saved, even from objects.
    writeFileSync(pathOf(saved), JSON.stringify(results.objects));
    const files = Object.entries(printed.input).flatMap(([name, file]) =>
      file?.path ? [`--${name}`, file.path] : [],
    );
    expect(await cli.json(`verify ${saved}`, ...files)).toMatchObject({ verified: true });
  });

  it('solvers', async () => expect(await run('solvers')).toEqual(await cli.json('solvers')));
});

describe.concurrent('the functions on a result give what the command line does', () => {
  const stored = async (name) => {
    await cli.run(`lottery people.csv -k 2 --out ${name}`);
    return JSON.parse(cli.read(name));
  };

  it('verify', async () => {
    const result = await stored('verified.json');
    const printed = await cli.json('verify verified.json');
    expect(await verify(pathOf('verified.json'))).toEqual(printed);
    expect(await verify(result, { points: FORMS.path('people') })).toEqual(printed);
    expect(await verify(result, { points: people })).toEqual({
      ...printed,
      trusted: [...printed.trusted, 'input.points.sha256'],
    });
  });

  it('sample', async () => {
    const result = await stored('sampled.json');
    const { stdout } = await cli.run('sample sampled.json --draws 3 --seed 4 --center-ids');
    for (const table of [FORMS.objects, FORMS.path]) {
      const { ids, draws } = await sample(result, {
        draws: 3,
        seed: 4,
        centerIds: true,
        points: table('people'),
      });
      expect(ids.map((id, row) => [id, ...draws.map((draw) => draw[row])].join())).toEqual(
        stdout.trim().split('\n').slice(1),
      );
    }
    const fresh = await sample(pathOf('sampled.json'), { draws: 5 });
    expect(await sample(pathOf('sampled.json'), { draws: 5, seed: fresh.seed })).toEqual(fresh);
  });

  it('predict', async () => {
    const result = await cli.json('balance people.csv -k 3 --group sex --out fair.json');
    const printed = await cli.json('predict fair.json newcomers.csv');
    for (const table of Object.values(FORMS))
      expect(await predict(result, table('newcomers'))).toEqual(printed);
  });

  it('report', async () => {
    const result = await stored('shown.json');
    await cli.run('report shown.json');
    expect(await report(pathOf('shown.json'))).toBe(cli.read('shown.html'));
    const figures = (page) => page.match(/<section id="(?!run).*?<\/section>/gs);
    expect(figures(await report(result, { points: people }))).toEqual(
      figures(cli.read('shown.html')),
    );
  });
});

describe.concurrent('a program', () => {
  it('writes the files that the command does, and the command verifies them', async () => {
    const files = {
      out: pathOf('own.json'),
      labels: pathOf('own.csv'),
      report: pathOf('own.html'),
    };
    const result = await run('cluster', FORMS.path('people'), { k: 2, ...files });
    await cli.run('cluster people.csv -k 2 --out same.json --labels same.csv --report same.html');
    for (const end of ['json', 'csv', 'html'])
      expect(cli.read(`own.${end}`)).toBe(cli.read(`same.${end}`));
    expect(JSON.parse(cli.read('own.json'))).toEqual(result);
    expect((await cli.run('verify own.json')).code).toBe(0);
  });

  it.skipIf(!existsSync('/dev/full'))('keeps the answer though the disk is full', async () => {
    const error = await run('cluster', people, { k: 2, out: '/dev/full' }).catch(
      (thrown) => thrown,
    );
    expect([error.name, error.result.labels.length]).toEqual(['InputError', 24]);
  });

  it('reads a table into the objects that it was written from', async () => {
    expect(await readTable(FORMS.path('people'))).toEqual(people);
    expect(
      await readTable(Buffer.from('a;b\n1,5;x\n'), { delimiter: ';', decimal: 'comma' }),
    ).toEqual([{ a: 1.5, b: 'x' }]);
  });

  it('learns that other rows do not verify, in either form', async () => {
    const moved = people.map((row, at) => (at === 3 ? { ...row, x: row.x + 1 } : row));
    const fromObjects = JSON.parse(JSON.stringify(await run('cluster', people, { k: 2 })));
    expect(await verify(fromObjects, { points: moved })).toMatchObject({
      verified: false,
      cause: expect.stringMatching(/points table has changed/),
    });
    expect((await verify(fromObjects, { points: Buffer.from(csvOf(moved)) })).verified).toBe(false);
    expect(
      (await verify(await run('cluster', FORMS.path('people'), { k: 2 }), { points: moved }))
        .verified,
    ).toBe(false);
    await expect(verify(fromObjects)).rejects.toThrow(/points is needed.*in memory/);
  });

  it('hears warnings and progress, and can stop a run', async () => {
    const heard = { warnings: [], phases: new Set() };
    const result = await run('pairwise', [...people, { id: 'gap', y: 1 }], {
      k: 3,
      pairs: tables.pairs,
      missing: 'drop',
      signal: AbortSignal.abort(),
      onWarning: (message) => heard.warnings.push(message),
      onProgress: ({ phase }) => heard.phases.add(phase),
    });
    expect(result.stopped).toBe('aborted');
    expect(heard.warnings.join('\n')).toMatch(/Dropped 1 of 25 rows[^]*interrupted/);
    expect(heard.phases.size).toBeGreaterThan(1);
  });

  it.each([
    [
      () => run('balance', people, { k: 2, group: 'sex', pairs: tables.pairs }),
      /pairs is a rule of pairwise.*balance would not keep/,
    ],
    [() => run('balance', people, { k: 2, groups: ['sex'] }), /Did you mean group\?/],
    [() => run('balance', people, { k: 2, 'min-size': 3 }), /Did you mean minSize\?/],
    [
      () => run('balance', people, { k: 2, group: [{ name: 'sex' }] }),
      /group must be columns' names, such as/,
    ],
    [
      () => run('balance', people, { k: 2, group: 'sex', bounds: { 'sex:f': [0, 1] } }),
      /bounds must be bounds, such as/,
    ],
    [() => run('cluster', people, { k: '2' }), /k must be a whole number/],
    [() => run('cluster', people, { quota: [['a', 1]] }), /quota must be .* such as/],
    [() => run('cluster', people, { k: 2, exact: 'no' }), /exact must be true or false/],
    [() => run('cluster', people, { k: 2, solver: 'cplex' }), /solver must be one of highs/],
    [() => run('cluster', people, { k: 2, signal: true }), /signal must be an AbortSignal/],
    [() => run('cluster', people, { k: 2, onWarning: 'log' }), /onWarning must be a function/],
    [() => run('cluster', { x: [1, 2] }, { k: 2 }), /points must be .* array of objects such as/],
    [() => run('cluster', [1, 2, 3], { k: 2 }), /points must be .* array of objects such as/],
    [() => run('cluster', people, 2), /options of cluster must be an object, such as/],
    [() => run('cluster', people), /k is missing/],
    [() => fairclust.cluster([[0], [1]], 2), /options of this function must be an object, such as/],
    [() => fairclust.balance([[0], [1]], { k: 2, pairs: [{ a: 0, b: 1 }] }), /would not keep/],
    [() => run('mustLink', people, { k: 2 }), /run\('must-link'/],
    [() => run('verify', people), /call verify\(result\)/],
    [() => verify({ format: 1 }, people), /verify\(result, \{ points: table \}\)/],
    [() => run('cluster', 'x\n1\n2\n', { k: 2 }), /Give text as bytes/],
    [() => verify(people), /must be what run\(\) resolves to/],
    [() => verify({ format: 1 }), /the result, command/],
    [() => sample(pathOf('people.csv'), { draw: 2 }), /Did you mean draws\?/],
    [() => readTable(FORMS.path('people'), { sheets: 1 }), /Did you mean sheet\?/],
  ])('is told what is wrong: %#', async (call, message) => {
    const error = await call().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
  });

  it('may pass options that state no rule to any function', async () => {
    const idle = { solver: 'jslp', gap: 0.01, exact: false, timeLimit: 600, pairs: undefined };
    const result = await run('community', people, { k: 2, ...idle });
    expect((await verify(result, idle)).verified).toBe(true);
    await expect(verify(result, { k: 2 })).rejects.toThrow(OptionError);
  });
});

it('loads only the job that is asked for', async () => {
  const hooks = `export const load = (url, context, next) => (process._rawDebug(url), next(url, context));`;
  writeFileSync(pathOf('hooks.mjs'), hooks);
  writeFileSync(
    pathOf('trace.mjs'),
    `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
  );
  const jobs = await Promise.all(
    Object.entries(JOBS).map(async ([name, load]) => [name, (await load()).job]),
  );
  const jobsIn = async (line) => {
    const { stderr } = await traced.run(line, pathOf('people.csv'));
    const files = stderr
      .match(/^file:.*\/dist\/.*$/gm)
      .map((url) => readFileSync(new URL(url), 'utf8'));
    const code = files.join('').replaceAll('\\\n', '');
    return jobs.filter(([, { summary }]) => code.includes(summary)).map(([name]) => name);
  };
  expect(await jobsIn('cluster -k 2')).toEqual(['cluster']);
  expect(await jobsIn('must-link -k 2 --link home')).toEqual(['must-link']);
});

const traced = workspace({}, ['--import', pathOf('trace.mjs')]);

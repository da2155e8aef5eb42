// Runs with --queue, on a Redis of their own on the loopback address.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Coordinator } from '@io/queue';
import { Redis } from 'ioredis';
import { afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { commandsOf } from '../../../scripts/manual.js';
import { freePort, startRedis } from '../../bench/src/large/redis';
import { version } from '../package.json';
import { examples, workspace } from './cli';
import { people, until } from './people';

const PASSWORD = 'p@ss-secret';
const { folder, run, start, json, read } = workspace({ 'people.csv': people(400_000) });
const BALANCE = 'balance people.csv -k 6 --features x,y --missing drop --group g --out r.json';

let [port, url, meeting, client, local] = [];
const children = [];
const server = async (own = port, more = []) => {
  const { process: child } = await startRedis(own, ['--requirepass', PASSWORD, ...more]);
  children.push(child);
  return child;
};

async function worker(words = meeting) {
  const own = start(`worker ${words} --threads 1`);
  children.push(own.child);
  await once(own.child.stderr, 'data');
  return own;
}

const isMidPass = async () =>
  (await client.llen('bull:fairclust:active')) > 0 &&
  (await client.llen('bull:fairclust:wait')) > 0;

async function expectAsLocal(ended) {
  const { code, stdout, stderr } = await ended;
  expect(code, stderr).toBe(0);
  expect(read('r.labels.csv') === local.labels).toBe(true);
  expect(read('r.json')).toBe(local.result);
  expect(stdout + stderr).not.toContain('secret');
  expect(readdirSync(join(folder, 'work'))).toEqual([]);
}

beforeAll(async () => {
  await json(`${BALANCE} --memory 1`);
  local = { labels: read('r.labels.csv'), result: read('r.json') };
});

beforeEach(async () => {
  port = await freePort();
  url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  meeting = `--queue ${url} --work-dir work`;
  await server();
  client = new Redis(url, { retryStrategy: () => 50, maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  );
  rmSync(join(folder, 'r.labels.csv'), { force: true });
});

afterEach(() => {
  client.disconnect();
  for (const child of children.splice(0)) child.kill('SIGKILL');
});

describe('the labels are those of the local run', () => {
  it.each([1, 2, 4])('with %i workers', async (count) => {
    const workers = await Promise.all(Array.from({ length: count }, () => worker()));
    await expectAsLocal(run(`${BALANCE} ${meeting}`));
    expect((await json(`verify r.json ${meeting}`)).verified).toBe(true);
    for (const { child } of workers) child.kill('SIGTERM');
    for (const { ended } of workers) {
      const { code, stdout, stderr } = await ended;
      expect([code, stdout]).toEqual([0, expect.stringMatching(/^Did [1-9]\d* jobs?/)]);
      expect(stderr).not.toContain('secret');
    }
  });

  it('when a worker is killed in the middle of a pass', async () => {
    const doomed = await worker();
    const { ended } = start(`${BALANCE} ${meeting}`);
    // It is held still, so that it surely dies with a job in hand.
    await until(async () => {
      doomed.child.kill('SIGSTOP');
      return (await isMidPass()) || !doomed.child.kill('SIGCONT');
    });
    doomed.child.kill('SIGKILL');
    await worker();
    await expectAsLocal(ended);
  });

  it('when Redis restarts with nothing in it', async () => {
    await Promise.all([worker(), worker()]);
    const { ended } = start(`${BALANCE} ${meeting}`);
    await until(isMidPass);
    children[0].kill('SIGKILL');
    await once(children[0], 'exit');
    await server();
    await expectAsLocal(ended);
  });

  it('when the coordinator is killed and run again', async () => {
    await Promise.all([worker(), worker()]);
    const { child, ended } = start(`${BALANCE} ${meeting}`);
    await until(async () => Number(await client.get('bull:fairclust:id')) > 20 && isMidPass());
    child.kill('SIGKILL');
    await ended;
    await expectAsLocal(run(`${BALANCE} ${meeting}`));
  });
});

it('runs the commands of the guide to large inputs', async () => {
  const page = 'docs/guides/large.md';
  cpSync(examples, join(folder, 'examples'), { recursive: true });
  const alone = commandsOf(page)[0].replace('fairclust ', '');
  expect((await run(alone)).code).toBe(0);
  const labels = read('segments.csv');
  rmSync(join(folder, 'segments.csv'));

  const main = resolve(import.meta.dirname, '../dist/main.js');
  const commands = commandsOf(page, 'queue');
  expect(commands).toHaveLength(4);
  // Each block sets the address, for which this test's own stands in, and then starts a command.
  function startBlock(setting, command) {
    const [, variable] = /^export (\w+)=redis:\/\/:\w+@[\w.]+:\d+$/.exec(setting);
    const [name, ...words] = command.replace('/mnt/shared/work', 'work').split(/ +/);
    expect(name).toBe('fairclust');
    const env = { ...process.env, [variable]: url };
    const child = spawn(process.execPath, [main, ...words], { cwd: folder, env });
    children.push(child);
    return child;
  }
  const helper = startBlock(commands[0], commands[1]);
  await once(helper.stderr, 'data');
  expect(await once(startBlock(commands[2], commands[3]), 'exit')).toEqual([0, null]);
  expect(read('segments.csv')).toBe(labels);
  helper.kill('SIGTERM');
  expect(`${await once(helper.stdout, 'data')}`).toMatch(/^Did [1-9]\d* jobs?/);
});

it('runs a sweep as it runs here', async () => {
  const sweep = `sweep balance ${join(examples, 'penguins.csv')} --missing drop --group sex --vary k=2:4`;
  const { child, ended } = await worker();
  expect(await json(`${sweep} ${meeting}`)).toEqual(await json(sweep));
  child.kill('SIGINT');
  expect((await ended).stdout).toBe('Did 2 jobs.\n');
});

it("runs the benchmark's trials", async () => {
  const bench = [resolve(import.meta.dirname, '../../bench/dist/main.js')];
  const own = spawn(process.execPath, [...bench, 'worker', ...meeting.split(' ')], { cwd: folder });
  children.push(own);
  await once(own.stderr, 'data');
  const words = `solvers --quick --families balance --solvers highs structured --json trials.json ${meeting}`;
  expect(spawnSync(process.execPath, [...bench, ...words.split(' ')], { cwd: folder }).status).toBe(
    0,
  );
  expect(JSON.parse(read('trials.json')).rows.map(({ status }) => status)).toEqual([
    'verified',
    'verified',
  ]);
  expect(await client.get('bull:fairclust-bench:id')).toBe('2');
});

it('says so if there is no worker, no Redis, or another password', async () => {
  const ends = [
    url,
    url.replace(`${port}`, `${await freePort()}`),
    url.replace('secret', 'secrets'),
  ].map((own) => run(`${BALANCE} --queue ${own} --work-dir work`));
  expect(
    (await Promise.all(ends)).map(({ code, stderr }) => [code, stderr.replace(/:\d+/, '').trim()]),
  ).toEqual([
    [2, expect.stringMatching(/^error: No worker is on the queue at 127.0.0.1\. Start one/)],
    [2, 'error: Cannot use Redis at 127.0.0.1 (ECONNREFUSED). Start it, or correct --queue.'],
    [
      2,
      'error: Cannot use Redis at 127.0.0.1 (it refuses the user or the password). Start it, or correct --queue.',
    ],
  ]);
});

it('takes TLS and the password from FAIRCLUST_QUEUE', async () => {
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(folder, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], {
    stdio: 'ignore',
  });
  const secure = await freePort();
  await server(0, [
    '--tls-port',
    `${secure}`,
    '--tls-cert-file',
    cert,
    '--tls-key-file',
    key,
    '--tls-auth-clients',
    'no',
  ]);
  const FAIRCLUST_QUEUE = url.replace('redis:', 'rediss:').replace(`${port}`, `${secure}`);
  const firstWords = async (more) => {
    const main = resolve(import.meta.dirname, '../dist/main.js');
    const env = { ...process.env, FAIRCLUST_QUEUE, ...more };
    const child = spawn(process.execPath, [main, 'worker', '--work-dir', 'work'], {
      cwd: folder,
      env,
    });
    children.push(child);
    return `${await once(child.stderr, 'data')}`;
  };
  expect(await firstWords({ NODE_EXTRA_CA_CERTS: cert })).toBe(
    `Waiting for jobs from 127.0.0.1:${secure}.\n`,
  );
  expect(await firstWords({})).toContain('SELF_SIGNED');
});

it('has a worker refuse other jobs, other versions and files outside its folder', async () => {
  mkdirSync(join(folder, 'own'));
  symlinkSync(folder, join(folder, 'own/link'));
  await worker(`--queue ${url} --work-dir own`);
  const refusal = async (name, content, own = version) => {
    const coordinator = await Coordinator.open({ url, version: own, warn: () => {} });
    return coordinator
      .run(name, [content])
      .catch(({ message }) => message)
      .finally(() => coordinator.close());
  };
  const pass = { pass: 'choosing', reading: {}, input: {}, shards: [0] };
  expect(await refusal('pass', { ...pass, run: 'a' }, '0.0.1')).toContain('the job is from 0.0.1');
  expect(await refusal('constructor', {})).toContain('no job of that name');
  expect(await refusal('pass', { ...pass, run: 'a', pass: 'other' })).toContain('no known pass');
  expect(await refusal('pass', { ...pass, run: '..' })).toContain('outside the work folder');
  expect(await refusal('sweep', { run: 'link', point: 0 })).toContain('a link in the work folder');
});

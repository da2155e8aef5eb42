import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { folderWith } from './helpers.js';

/** Anyone may publish, and nothing is fetched from elsewhere. */
const CONFIG = `
storage: ./storage
web: { enable: false }
log: { type: stdout, level: error }
packages:
  '**': { access: $all, publish: $all }
`;
const MOST_TRIES = 600;

/** A Verdaccio of its own on this machine, with the settings by which npm may publish there. */
export async function startRegistry(name) {
  const config = join(folderWith(name, { 'config.yaml': CONFIG }), 'config.yaml');
  const address = `127.0.0.1:${await freePort()}`;
  const verdaccio = join(import.meta.dirname, '../node_modules/verdaccio/bin/verdaccio');
  const child = spawn(process.execPath, [verdaccio, '--config', config, '--listen', address], {
    stdio: 'ignore',
  });
  const url = `http://${address}/`;
  for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => null)); tries++) {
    if (child.exitCode !== null || tries === MOST_TRIES)
      throw new Error('Verdaccio did not start.');
    await pause(100);
  }
  return {
    url,
    login: { [`npm_config_//${address}/:_authToken`]: 'anyone' },
    stop: () => child.kill(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export interface Redis {
  readonly port: number;
  readonly process: ChildProcess;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((closed) => server.close(closed));
  return port;
}

/** The `redis-server` on the path, on the loopback address alone, and with nothing kept on disk. */
export async function startRedis(port: number, more: readonly string[] = []): Promise<Redis> {
  const words = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', ...more];
  const child = spawn('redis-server', words, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((ready, fail) => {
    child.stdout.on('data', (text: Buffer) => text.includes('Ready to accept') && ready(null));
    child.once('error', fail).once('exit', () => fail(new Error('redis-server did not start.')));
  });
  return { port, process: child };
}

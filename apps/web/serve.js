// Serves the built page to this machine alone. Any static server would do as well.
import { createServer } from 'node:http';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';

const USAGE = 'Choose a port from 0 to 65535, as in: npm run web -- --port 8080';

function fail(problem) {
  console.error(`error: ${problem} ${USAGE}`);
  process.exit(2);
}

function askedPort() {
  try {
    return parseArgs({ options: { port: { type: 'string', default: '4180' } } }).values.port;
  } catch (error) {
    fail(`${error.message}.`);
  }
}

const port = askedPort();
if (!/^\d+$/.test(port) || Number(port) > 65535) fail(`"${port}" is no port.`);

// With `dev`, a new build is served without a restart.
const server = createServer(sirv(join(import.meta.dirname, 'dist'), { dev: true, etag: true }));
server.on('error', ({ code, message }) =>
  fail(code === 'EADDRINUSE' ? `Port ${port} is in use.` : `${message}.`),
);
server.listen(Number(port), '127.0.0.1', () =>
  console.log(`Open http://127.0.0.1:${server.address().port}/ in a browser. Ctrl-C ends this.`),
);

import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/chromium.js';

const TYPES = { '.js': 'text/javascript', '.wasm': 'application/wasm' };
const PAGE =
  '<!doctype html><link rel="icon" href="data:,"><script type="module" src="page.js"></script>';

/** Bundles a program and the solver's worker as docs/reference/solvers.md says, and resolves to the first line that it logs. */
export async function runInBrowser(project, program, worker) {
  writeFileSync(join(project, 'page.ts'), program);
  const outdir = join(project, 'site');
  await build({
    absWorkingDir: project,
    entryPoints: { page: './page.ts', worker },
    bundle: true,
    format: 'esm',
    external: ['module', 'node:*'],
    outdir,
  });
  copyFileSync(join(project, 'node_modules/highs/build/highs.wasm'), join(outdir, 'highs.wasm'));
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', TYPES[extname(url)] ?? 'text/html');
    response.end(extname(url) in TYPES ? readFileSync(join(outdir, basename(url))) : PAGE);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const failed = new Promise((_, reject) => page.on('pageerror', reject));
    const logged = Promise.race([page.waitForEvent('console'), failed]);
    const [message] = await Promise.all([
      logged,
      page.goto(`http://127.0.0.1:${server.address().port}/`),
    ]);
    return message.text();
  } finally {
    await browser.close();
    server.close();
  }
}

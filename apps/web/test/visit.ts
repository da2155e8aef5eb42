// The page in Chromium, served as the README says, with what must hold on every visit.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { COMMAND_FLAGS } from '../../../scripts/node-flags.js';
import { root } from '../../../scripts/workspace.js';

const COMMAND = `fairclust() { node ${COMMAND_FLAGS.join(' ')} "$ROOT/apps/cli/bin.js" "$@"; }`;

export const PHONE = { width: 400, height: 800 };

export function site(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'fairclust-web-'));
  cpSync(join(root, 'examples'), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  let browser: Browser;
  let server: ReturnType<typeof spawn>;
  let address: string;
  beforeAll(async () => {
    server = spawn('npm', ['run', '--silent', 'web', '--', '--port', '0'], {
      cwd: root,
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const [[greeting], launched] = await Promise.all([
      once(server.stdout, 'data'),
      launchChromium(),
    ]);
    [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(greeting));
    browser = launched;
  });
  afterAll(async () => {
    process.kill(-server.pid);
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /** Runs a line in a shell, as someone would who pastes it. */
  const shell = (line: string) =>
    new Promise<{ code: number; stdout: string; stderr: string }>((done) =>
      execFile(
        'bash',
        ['-c', `${COMMAND}; ${line}`],
        { cwd: folder, env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ROOT: root } },
        (error, stdout, stderr) => done({ code: Number(error?.code ?? 0), stdout, stderr }),
      ),
    );

  async function visit(viewport = { width: 1000, height: 800 }) {
    const context = await browser.newContext({ viewport });
    const page = await context.newPage();
    page.setDefaultTimeout(100_000);
    const complaints: string[] = [];
    const requests: string[] = [];
    context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    context.on('response', (reply) => reply.status() >= 400 && complaints.push(reply.url()));
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('dialog', (dialog) => (complaints.push(dialog.message()), dialog.dismiss()));
    onTestFinished(async () => {
      await context.close();
      expect(complaints).toEqual([]);
      // With no query, an address can carry nothing of a file.
      const own = new RegExp(`^GET (blob:)?${address}[\\w./-]*$`);
      expect(requests.filter((request) => !own.test(request))).toEqual([]);
    });
    await page.goto(address);

    const field = (flag: string) =>
      page.locator('.field').filter({ has: page.locator(`code:text-is("${flag}")`) });
    return {
      page,
      complaints,
      requests,
      field,
      choose: (...names: string[]) =>
        page.locator('#file').setInputFiles(names.map((name) => join(folder, name))),
      attach: async (flag: string, name: string) => {
        await field(flag).locator('input').setInputFiles(join(folder, name));
        await field(flag).getByText(name).first().waitFor();
      },
      ask: (title: string) => page.getByRole('radio', { name: title }).check(),
      /** Leaves these ticked, and no others. */
      async tick(flag: string, ...names: string[]) {
        await field(flag).waitFor();
        for (const label of await field(flag).locator('label').all())
          await label.setChecked(names.includes(await label.textContent()));
      },
      press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
      /** The verdict, or else the error. */
      ending: () => page.locator('#verdict, .error').innerText(),
      line: () => page.locator('.command code').first().textContent(),
      async download(title: string) {
        const [file] = await Promise.all([
          page.waitForEvent('download'),
          page.getByRole('link', { name: title }).click(),
        ]);
        return readFileSync(await file.path(), 'utf8');
      },
    };
  }

  return {
    folder,
    visit,
    shell,
    read: (name: string) => readFileSync(join(folder, name), 'utf8'),
    write: (name: string, text: string | Uint8Array) => writeFileSync(join(folder, name), text),
  };
}

export async function drop(target: Locator, name: string, text: string) {
  const dataTransfer = await target.page().evaluateHandle(
    ([name, text]) => {
      const carried = new DataTransfer();
      carried.items.add(new File([text], name));
      return carried;
    },
    [name, text],
  );
  await target.dispatchEvent('drop', { dataTransfer });
}

/** No finding of axe, however slight, and nothing wider than the window. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => [id, html]))).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
  ).toBeLessThanOrEqual(0);
}

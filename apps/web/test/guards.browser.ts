// The page on bad, hostile and large input, and its promise that nothing leaves.
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { csv, FORMS } from '../../../packages/io/data/test/forms';
import { root } from '../../../scripts/workspace.js';
import { people } from '../../cli/test/people';
import { drop, expectAccessible, PHONE, site } from './visit';

const SCRIPT = '<script>alert(1)</script>';
const CELLS = [SCRIPT, '<img src=x onerror=alert(2)>', '=1+1'];
const HOSTILE = "-<img src=x> $(touch ran)'.csv";
const HEADER = ['id', '<b>x</b>, in "cm"', '__proto__', SCRIPT];

const { folder, visit, shell, read, write } = site({
  [HOSTILE]: csv([
    HEADER,
    ...Array.from({ length: 18 }, (_, row) => [`r${row}`, row, (row * row) % 11, CELLS[row % 3]]),
  ]),
  'strangers.csv': 'a,b\ns1,nobody\n',
  'tangle.csv': 'a,b\ns1,s2\ns2,s3\ns1,s3\n',
  'many.csv': people(40_000),
  'long.csv.gz': gzipSync(`x\n${'1\n'.repeat(100_001)}`),
  'wide.csv': csv([0, 1].map((row) => Array.from({ length: 1001 }, (_, at) => row || `c${at}`))),
  'heavy.csv': new Uint8Array(50_000_001),
});
cpSync(join(root, 'apps/cli/test/format-1'), folder, { recursive: true });

it('keeps names and cells as text, on the page, in the report and in the shell', async () => {
  const { page, field, choose, ask, tick, press, ending, line, download } = await visit(PHONE);
  await choose(HOSTILE);
  expect(await page.getByRole('table').innerText()).toContain(
    `${SCRIPT}\t3 values: ${CELLS.join(', ')}`,
  );
  await ask('Fair segments');
  await field('-k').getByRole('textbox').fill('2');
  await tick('--features', HEADER[1], HEADER[2]);
  await tick('--group', SCRIPT);
  await press('Run');
  expect(await ending()).toBe('Done. Every check holds.');
  const report = page.frameLocator('iframe');
  expect(await report.locator('body').innerText()).toContain(SCRIPT);
  expect(await report.locator('script, img').count()).toBe(0);
  expect(await page.locator('body script, img').count()).toBe(0);
  await expectAccessible(page);

  expect(await shell(`${await line()} && test ! -e ran`)).toMatchObject({ code: 0 });
  expect(await download('Your rows')).toBe(read(HOSTILE.replace('.csv', '-labels.csv')));
});

it('shows each error beside the field that mends it, and keeps the answers', async () => {
  const { page, field, choose, attach, ask, tick, press, ending } = await visit(PHONE);
  async function expectError(flag: string, text: string | RegExp) {
    await press('Run');
    await ending();
    expect(await field(flag).getByRole('alert').innerText()).toMatch(text);
    await field(flag).locator(':focus').waitFor();
  }
  await choose('penguins.csv');
  await ask('Fair segments');
  await expectError('--group', 'This is needed. Fill it in.');
  await tick('--group', 'sex');
  await field('-k').getByRole('textbox').fill('three');
  await expectError('-k', /^This must be a whole number/);
  await field('-k').getByRole('textbox').fill('3');
  await expectError('--missing', /penguins\.csv.*line 5/);
  await expectAccessible(page);
  await page.getByText('All other options').click();
  await page.getByText('Solving', { exact: true }).click();
  await field('--seed').getByRole('textbox').fill('x');
  await page.getByText('All other options').click();
  // The error opens the folds again.
  await expectError('--seed', /^This must be a whole number/);
  await field('--seed').getByRole('textbox').fill('');

  // A corrected file of the same name finds the form as it was.
  const whole = read('penguins.csv')
    .split('\n')
    .filter((row) => !/,(,|$)/.test(row));
  write('penguins.csv', whole.join('\n'));
  await choose('penguins.csv');
  await page.getByText('333 rows').waitFor();
  await press('Run');
  expect(await ending()).toBe('Done. Every check holds.');

  await choose('year-group.csv');
  await page.getByText('100 rows').waitFor();
  await ask('Even teams');
  await attach('--apart', 'strangers.csv');
  await expectError('--apart', /strangers\.csv.*nobody/);
  await attach('--apart', 'tangle.csv');
  await field('-k').getByRole('textbox').fill('2');
  await press('Run');
  expect(await ending()).toMatch(/^No answer can keep all of these rules\./);
});

it('loses no form to a wrong file, and no answer to a look at another question', async () => {
  const { page, field, choose, ask, tick, press, ending, line } = await visit();
  await choose('year-group.csv');
  await ask('Even teams');
  await tick('--group', 'sex');
  await drop(field('--apart').locator('.hint'), 'rivals.csv', read('rivals.csv'));
  await page.getByRole('button', { name: 'Remove rivals.csv' }).waitFor();
  const filled = await line();
  await choose('rivals.csv');
  await page.getByText('rivals.csv: 5 rows').waitFor();
  await choose('year-group.csv');
  await page.getByText('year-group.csv: 100 rows').waitFor();
  expect(await line()).toBe(filled);

  await press('Run');
  await ask('Audit');
  expect(await page.locator('#verdict, progress').count()).toBe(0);
  await ask('Even teams');
  expect(await ending()).toBe('Done. Every check holds.');
  await ask('Audit');
  await ask('Even teams');
  await page.frameLocator('iframe').locator('h1').waitFor();
  expect(await page.locator(':focus').getAttribute('type')).toBe('radio');
});

it('reads every form of table that the command line reads', async () => {
  const { page, choose } = await visit();
  const rows = [
    ['name', 'größe'],
    ['Zoë', 1.5],
    ['René', 2.25],
  ];
  for (const [at, [form, bytesOf]] of Object.entries(FORMS).entries()) {
    write(`table-${at}`, bytesOf(rows));
    await choose(`table-${at}`);
    const shown = await page.locator(`table:has-text("table-${at}:"), .error`).innerText();
    expect(shown, form).toMatch(/name\t2 values: Zoë, René\t0\ngröße\tnumbers from 1.5 to 2.25/);
  }
});

it('reads a file again as the user says it is written', async () => {
  const { page, field, choose, ask, press, line } = await visit();
  write('marks.csv', 'x;y\n1.250;2\n2.500;3\n');
  await choose('marks.csv');
  await page.getByText('numbers from 1.25 to 2.5').waitFor();
  await page.getByText('Say how the file is written').click();
  await field('--decimal').getByRole('textbox').fill('dot');
  await press('Read it again');
  expect(await field('--decimal').getByRole('alert').innerText()).toMatch(/point.*comma/);
  await field('--decimal').getByRole('textbox').fill('comma');
  await press('Read it again');
  await page.getByText('numbers from 1,250 to 2,500').waitFor();
  await ask('Even teams');
  expect(await line()).toContain('--decimal comma');
});

it('refuses a file past its limit, with commands that work', async () => {
  const { page, choose, ending, line } = await visit(PHONE);
  await choose('heavy.csv');
  expect(await ending()).toBe(
    'heavy.csv has 51 MB: the page takes 100,000 rows, 1,000 columns and 50 MB.',
  );
  expect(await line()).toMatch(/^fairclust balance heavy\.csv -k 4 --group COLUMN /);
  await choose('wide.csv');
  await page.getByText('wide.csv has too many columns').waitFor();
  await choose('long.csv.gz');
  await page.getByText('long.csv.gz has too many rows').waitFor();
  expect(await page.getByRole('radio').count()).toBe(0);
  await expectAccessible(page);

  write(
    'few.csv',
    'lat,lon,g\n40,9,a\n40.1,9,b\n41,8,a\n41.1,8,b\n39,9,a\n39.1,9,b\n38,8,a\n38.1,8,b\n',
  );
  for (const shown of (await page.locator('.command code').allTextContents()).slice(0, -1)) {
    const filled = shown
      .replace('long.csv.gz', 'few.csv')
      .replaceAll('COLUMN', 'g')
      .replace('DISTANCE', '20');
    const { code, stderr } = await shell(filled);
    expect(code, stderr).toBe(filled.includes('audit') ? 5 : 0);
  }
});

it('shows progress, and stops with the best answer so far or with none', async () => {
  const { page, field, choose, ask, tick, press, ending, download } = await visit(PHONE);
  await choose('many.csv');
  await ask('Even teams');
  await tick('--features', 'y', 'age');
  await tick('--group', 'g');
  await page.getByText('All other options').click();
  await page.getByText('Options of teams').click();
  await field('--effort').getByRole('textbox').fill('100000');
  const solving = page.locator('.phase', { hasNotText: /starting|reading/ });

  await press('Run');
  await solving.waitFor();
  await expectAccessible(page);
  await press('Stop');
  expect(await ending()).toMatch(/^Stopped early/);
  expect(JSON.parse(await download('The result')).stopped).toBe('aborted');

  await press('Run');
  await solving.waitFor();
  await page.getByRole('button', { name: 'Stop' }).evaluate(async (button: HTMLElement) => {
    button.click();
    while (button.textContent === 'Stop') await Promise.resolve();
    button.click();
  });
  await expect.poll(() => page.workers(), { timeout: 30_000 }).toEqual([]);
  expect(await page.locator('#verdict, progress').count()).toBe(0);
});

it('verifies a released result, and notices a changed result or input', async () => {
  const { page, field, choose, attach, press, ending } = await visit();
  await choose('pairwise.json');
  await press('Verify');
  await ending();
  expect(await field('--points').getByRole('alert').innerText()).toMatch(/^This is needed/);
  await attach('--points', 'homes.csv');
  await attach('--pairs', 'pairs.csv');
  await press('Verify');
  expect(await ending()).toBe('The result is verified.');

  const result = JSON.parse(read('balance.json'));
  write('cheaper.json', JSON.stringify({ ...result, cost: result.cost / 2 }));
  await choose('homes.csv', 'cheaper.json');
  await page.getByText('cheaper.json is a result').waitFor();
  await press('Verify');
  expect(await ending()).toMatch(/^The result is not verified/);

  write('homes.csv', read('homes.csv').replace(/\n.*\n$/, '\n'));
  await choose('balance.json', 'homes.csv');
  await page.getByText('balance.json is a result').waitFor();
  await press('Verify');
  expect(await ending()).toMatch(/^The result is not verified/);
  expect(await page.frameLocator('iframe').locator('body').innerText()).toContain('homes.csv');

  cpSync(join(root, 'apps/cli/test/format-2/cluster.json'), join(folder, 'large.json'));
  await choose('large.json');
  expect(await page.getByRole('alert').innerText()).toMatch(/Use: fairclust verify large\.json$/);
});

it('lets neither the page nor a worker reach another origin', async () => {
  const heard: string[] = [];
  const other = createServer((request, response) => {
    heard.push(request.url);
    response.setHeader('Access-Control-Allow-Origin', '*').end();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  const url = `http://127.0.0.1:${other.address().port}/`;
  await fetch(`${url}alive`);

  const { page, field, choose, ask, tick, press, complaints, requests } = await visit();
  await choose('many.csv');
  await ask('Fair segments');
  await tick('--features', 'y', 'age');
  await tick('--group', 'g');
  await field('-k').getByRole('textbox').fill('30');
  await press('Run');
  // That of the job, and that of the solver.
  await expect.poll(() => page.workers().length, { timeout: 60_000 }).toBe(2);
  const tried = [page, ...page.workers()].map((place) =>
    place.evaluate(
      (to) =>
        fetch(to).then(
          () => 'sent',
          () => 'refused',
        ),
      url,
    ),
  );
  expect(await Promise.all(tried)).toEqual(['refused', 'refused', 'refused']);
  expect(heard).toEqual(['/alive']);

  for (const complaint of complaints.splice(0))
    expect(complaint).toContain('Content Security Policy');
  requests.splice(0, Infinity, ...requests.filter((request) => !request.endsWith(url)));
});

// Whole jobs on the page, against the command line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { workbook } from '../../../packages/io/data/test/forms';
import { root } from '../../../scripts/workspace.js';
import { drop, expectAccessible, PHONE, site } from './visit';

const DONE = 'Done. Every check holds.';

/** Two JavaScript engines may round a sine differently, which shows in the last digits of a distance. */
const rounded = (text: string) =>
  text.replace(/\d+\.\d{9,}/g, (long) => String(+Number(long).toFixed(6)));

const cellsOf = (name: string) =>
  readFileSync(join(root, 'examples', name), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (cell === '' ? null : Number(cell) || cell)));

const features = cellsOf('sardinia.csv')
  .slice(1)
  .map(([id, latitude, longitude, people, kind]) => ({
    type: 'Feature',
    properties: { id, people, kind },
    geometry: { type: 'Point', coordinates: [longitude, latitude] },
  }));

const PUPILS = [
  ['Pupil No', 'Name', 'Score', 'Help?'],
  ...Array.from({ length: 12 }, (_, at) => [
    at + 100,
    `Family ${at}, Zoë`,
    at === 3 ? null : (at * 37) % 50,
    at % 4 ? null : 'Y',
  ]),
];
const RIVALS = [
  ['One', 'Other'],
  ['Family 0, Zoë', 'Family 5, Zoë'],
];

const { folder, visit, shell, read, write } = site({
  'school.xlsx': workbook({ Pupils: PUPILS, 'Keep apart': RIVALS }),
  'year group.xlsx': workbook({ Pupils: cellsOf('year-group.csv') }),
  'towns.geojson': JSON.stringify({ type: 'FeatureCollection', features }),
});

it('segments a dropped CSV file, with the labels and the result of the command line', async () => {
  const { page, field, ask, tick, press, ending, line, download, requests } = await visit();
  await expectAccessible(page);
  await drop(page.locator('.drop'), 'customers.csv', read('customers.csv'));
  const columns = await page.getByRole('table').innerText();
  expect(columns).toContain('customers.csv: 600 rows, 9 columns');
  expect(columns).toContain('age\tnumbers from 18 to 87\t0');
  expect(columns).toMatch(/household\t50 values: .*\t510/);

  await ask('Fair segments');
  await field('-k').getByRole('textbox').fill('3');
  await tick('--features', 'age', 'income', 'channel');
  await tick('--group', 'sex');
  await field('--link').getByRole('combobox').selectOption('household');
  await press('Run');
  const typed =
    'fairclust balance customers.csv -k 3 --features age,income,channel --group sex --link household ' +
    '--labels customers-labels.csv --report customers-report.html --out customers-result.json';
  expect(await line()).toBe(typed);
  const { stdout } = await shell(typed);
  expect(await ending()).toBe(DONE);
  expect(await download('Your rows')).toBe(read('customers-labels.csv'));
  expect(JSON.parse(await download('The result'))).toEqual(
    JSON.parse(read('customers-result.json')),
  );
  expect(await page.locator('pre').textContent()).toBe(stdout.trim());
  expect(await page.frameLocator('iframe').locator('body').innerText()).toContain(
    'Every promise holds',
  );
  // So the watch on requests reaches the workers, and those that they start.
  expect(requests.join()).toContain('highs.wasm');

  await page.locator('details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  await expectAccessible(page);
  await field('-k').getByRole('textbox').fill('4');
  await page.getByText('The form has changed since this answer.').waitFor();
});

it('forms classes from a workbook, by keyboard alone on a phone', async () => {
  const { page, ending, download } = await visit(PHONE);
  const { keyboard } = page;
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    expect.unreachable(`Tab never reaches ${target}`);
  }
  async function pick(target, name: string) {
    await tabTo(target);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      keyboard.press('Space'),
    ]);
    await chooser.setFiles(join(folder, name));
  }
  // With a listener from the start, no dialog opens before it is intercepted.
  page.on('filechooser', () => {});

  await pick(page.getByLabel('Drop a CSV'), 'year group.xlsx');
  await tabTo(page.getByRole('radio').first());
  await expectAccessible(page);
  await keyboard.press('ArrowDown');
  await tabTo(page.getByLabel('How many teams?'));
  await keyboard.type('5');
  await tabTo(page.getByRole('group', { name: 'Which groups' }).getByLabel('sex'));
  await keyboard.press('Space');
  await tabTo(page.getByLabel('Who stays together?'));
  await keyboard.type('friends');
  await pick(page.getByLabel('pairs to keep apart'), 'rivals.csv');
  await page.getByRole('button', { name: 'Remove rivals.csv' }).waitFor();
  await tabTo(page.getByRole('button', { name: 'Run' }));
  await keyboard.press('Enter');
  expect(await ending()).toBe(DONE);
  await page.locator('h2:focus', { hasText: 'Read the answer' }).waitFor();
  await keyboard.press('Tab');
  const [file] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);

  await shell(
    `fairclust teams 'year group.xlsx' -k 5 --group sex --link friends --apart rivals.csv --labels classes.csv`,
  );
  expect(file.suggestedFilename()).toBe('year group-labels.csv');
  expect(readFileSync(await file.path(), 'utf8')).toBe(read('classes.csv'));
  await expectAccessible(page);

  // No script runs in the report's frame, so axe meets the report as a file.
  write('classes.html', await download('The report'));
  const report = await page.context().browser().newPage({ viewport: PHONE });
  await report.goto(`file://${join(folder, 'classes.html')}`);
  await expectAccessible(report);
  await report.close();
});

it('takes a workbook as a teacher keeps it: names, blanks, and rivals on a second sheet', async () => {
  const { page, field, choose, attach, ask, tick, press, ending, line, download } = await visit();
  await choose('school.xlsx');
  await page.getByLabel('Which sheet?').selectOption('Pupils');
  await ask('Even teams');
  await field('-k').getByRole('textbox').fill('3');
  await tick('--group', 'Help?');
  await field('--missing').getByRole('combobox').selectOption('fill');

  await drop(field('--apart'), 'school.xlsx', 'another file');
  await field('--apart').getByRole('alert').waitFor();
  await press('Run');
  expect(await page.locator('progress, #verdict').count()).toBe(0);
  await attach('--apart', 'school.xlsx');
  await field('--apart').getByLabel('Which sheet?').selectOption('Keep apart');
  await expectAccessible(page);
  await press('Run');

  const typed =
    "fairclust teams school.xlsx -k 3 --features Score --group 'Help?' --apart school.xlsx --id Name " +
    "--missing fill --sheet Pupils --sheet 'apart=Keep apart' --labels school-labels.csv";
  expect(await line()).toContain(typed);
  await shell(typed);
  expect(await ending()).toBe(DONE);
  expect(await download('Your rows')).toBe(read('school-labels.csv'));
  expect(JSON.parse(await download('The result')).labels).toHaveLength(12);
});

it('places sites for a GeoJSON file, and each side verifies the result of the other', async () => {
  const { page, field, choose, attach, ask, press, ending, line, download } = await visit(PHONE);
  await choose('towns.geojson');
  await ask('Place sites: trips');
  await field('-k').getByRole('textbox').fill('9');
  await field('--weight').getByRole('combobox').selectOption('people');
  await attach('--sites', 'sardinia-sites.csv');
  await page.locator('#columns-maxSize option[value=room]').waitFor({ state: 'attached' });
  await field('--max-size').locator('input').fill('room');
  await page.getByLabel('Download GeoJSON').check();
  await press('Run');
  expect((await shell(await line())).code).toBe(0);
  expect(await ending()).toBe(DONE);

  const labels = rounded(await download('Your rows'));
  expect(JSON.parse(labels).features).toHaveLength(75);
  expect(labels).toEqual(rounded(read('towns-labels.geojson')));
  expect(rounded(await download('The chosen sites'))).toEqual(
    rounded(read('towns-centers.geojson')),
  );
  await expectAccessible(page);

  write('from-page.json', await download('The result'));
  expect(await shell('fairclust verify from-page.json')).toMatchObject({ code: 0, stderr: '' });
  // The page still has both inputs.
  await choose('towns-result.json');
  await press('Verify');
  expect(await ending()).toBe('The result is verified.');
  await expectAccessible(page);
});

it.each([
  ['Segment 600 customers', DONE, 'Your rows', 'customers-labels.csv'],
  ['Form five classes', DONE, 'Your rows', 'year-group-labels.csv'],
  ['Place clinics in Sardinia', DONE, 'Your rows', 'sardinia-labels.csv'],
  ['Plan 12 weeks of visits', DONE, 'The calendar', 'sardinia-calendar.csv'],
  ['Audit loyalty tiers', 'These labels break a rule', 'The result', 'customers-result.json'],
])('runs the example "%s" as its command line does', async (title, verdict, link, name) => {
  const { press, ending, line, download } = await visit();
  await press(title);
  await press('Run');
  await shell(await line());
  expect(await ending()).toContain(verdict);
  expect(rounded(await download(link))).toBe(rounded(read(name)));
});

it('covers places on a flat map in their own units', async () => {
  const { field, choose, ask, press, ending, download } = await visit();
  await choose('towns.csv');
  await ask('Place sites: reach');
  await field('--radius').getByRole('textbox').fill('9');
  await press('Run');
  await shell(
    'fairclust cover towns.csv --features x,y --scale none --radius 9 --details --labels reached.csv',
  );
  expect(await ending()).toBe(DONE);
  expect(await download('Your rows')).toBe(read('reached.csv'));
});

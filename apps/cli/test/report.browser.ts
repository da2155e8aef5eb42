// Run by `npm run test:browser`, since it needs Chromium.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { examples, workspace } from './cli';

const PHONE = { width: 375, height: 700 };
const NAMES = [
  '<script>alert(1)</script>',
  '<img src=x>',
  '=1+1',
  '__proto__',
  '\u001b[31mred',
  '&amp;',
  'W'.repeat(300),
];
const hostile = [
  'id,<b>x</b>,constructor,</title><i>',
  ...range(14).map(
    (row) => `${NAMES[row] ?? row},${row * 1e9},${(row * row) % 11},${NAMES[row % 7]}`,
  ),
].join('\n');

function range(length: number) {
  return [...Array(length).keys()];
}

const { folder, run } = workspace({
  ...Object.fromEntries(
    [
      'penguins.csv',
      'towns.csv',
      'travel-times.csv',
      'sardinia.csv',
      'sardinia-sites.csv',
      'customers.csv',
      'year-group.csv',
    ].map((name) => [name, readFileSync(join(examples, name), 'utf8')]),
  ),
  '<u>&amp;.csv': hostile,
});

let browser: Browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

/** Opens a command's report on a phone, and checks what must hold for every page. */
async function open(command: string, exitCode = 0) {
  const { code, stderr } = await run(`${command} --report page.html`);
  expect(code, stderr).toBe(exitCode);
  const url = pathToFileURL(join(folder, 'page.html')).href;
  const page = await browser.newPage({ viewport: PHONE });
  const events: string[] = [];
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  page.on('dialog', (dialog) => (events.push(dialog.message()), dialog.dismiss()));
  page.on('request', (request) => events.push(request.url()));
  await page.goto(url);
  const seen = await page.evaluate(() => {
    const all = (selector: string) => [...document.querySelectorAll(selector)];
    const labels = all('svg text').map((text) => text.getBoundingClientRect());
    return {
      title: document.title,
      text: document.body.innerText,
      policy: all('meta[http-equiv=Content-Security-Policy]')[0].getAttribute('content'),
      sections: all('section')
        .map(({ id }) => id)
        .join(' '),
      drawn: all('svg text').map((text) => text.textContent),
      injected: all('script, img, i, u, :not(li) > b').length,
      uncaptioned: all('.plot').filter(
        (plot) => !plot.closest('figure')?.querySelector('figcaption')?.textContent,
      ).length,
      width: document.documentElement.scrollWidth,
      cutLabels: labels.filter(({ left, right }) => left < 0 || right > innerWidth).length,
      leastLabel: Math.min(...labels.map(({ height }) => height)),
    };
  });
  await page.close();
  expect(events).toEqual([url]);
  expect(seen).toMatchObject({ width: PHONE.width, injected: 0, uncaptioned: 0, cutLabels: 0 });
  expect(seen.policy).toContain("default-src 'none'");
  expect(seen.leastLabel).toBeGreaterThanOrEqual(9);
  expect(seen.text).not.toMatch(/NaN|undefined|Infinity|⚠/);
  return seen;
}

const PENGUINS = 'penguins.csv --missing drop -k 3';
const TOWNS = 'towns.csv --features x,y -k 2';
const SARDINIA = 'sardinia.csv --metric haversine --weight people';

it.each([
  ['cluster --distances travel-times.csv -k 2', 'trips promises'],
  [`pairwise ${PENGUINS} --similarity local`, 'promises price clusters separation'],
  [`must-link ${PENGUINS} --link island --features body_mass`, 'promises price clusters'],
  [`community ${PENGUINS}`, 'promises price clusters separation'],
  [`balance ${PENGUINS} --group sex`, 'promises price clusters groups balance'],
  [`lottery ${TOWNS}`, 'promises price clusters lottery service'],
  [`determinize ${TOWNS}`, 'promises clusters service'],
  [`continuous ${TOWNS} --metric haversine --outliers 1`, 'trips promises clusters'],
  [`cover ${SARDINIA} --radius 25 -k 4 --by kind`, 'trips groups promises'],
  [
    `cluster ${SARDINIA} --sites sardinia-sites.csv --objective facility --opening-cost rent --max-size room --split`,
    'trips promises price loads split',
  ],
  [`lottery ${SARDINIA} -k 2 --periods 4`, 'trips calendar promises price service'],
])('opens the report of %s', async (command, sections) => {
  const seen = await open(command);
  expect(seen.sections.replace(' profiles', '')).toBe(`${sections} cost run`);
  expect(seen.text).toContain('Every promise holds.');
});

it.each([
  [
    'cluster customers.csv -k 4 --features age,income,channel,member',
    0,
    'promises profiles clusters cost',
  ],
  [
    'audit customers.csv --clusters tier --group sex --link household',
    5,
    'promises offenders figures profiles clusters groups balance cost',
  ],
  ['teams year-group.csv -k 4 --group sex --group support', 0, 'promises gaps likeness members'],
  ['sweep balance customers.csv --group sex --vary k=2:5 --vary delta=0.05,0.2', 0, 'curves runs'],
  [
    'audit <u>&amp;.csv --clusters </title><i> --max-size 1',
    5,
    'promises offenders figures profiles clusters loads cost',
  ],
])("opens the analyst's report of %s", async (command, exitCode, sections) => {
  expect((await open(command, exitCode)).sections).toBe(`${sections} run`);
});

it('calls clusters by their sites throughout a page that names them', async () => {
  const mix = await open(`balance ${SARDINIA} -k 3 --objective median --group kind`);
  expect(mix.drawn.filter((text) => text.startsWith('Cluster'))).toEqual([]);
  const { text } = await open(
    `cluster ${SARDINIA} --sites sardinia-sites.csv --objective facility --opening-cost rent --max-size room --split`,
  );
  expect(text).toMatch(
    /Site\sProfile\s+Villacidro\skind: 100% town.*\s+Nothing stands out in 8 other/,
  );
});

it('shows groups and file names as text', async () => {
  const { title, text } = await open('balance <u>&amp;.csv -k 2 --group </title><i>');
  expect(title).toBe('Balanced clusters: <u>&amp;.csv');
  for (const name of [...NAMES.slice(0, 4), '\\u001b[31mred', '&amp;'])
    expect(text).toContain(`Share of </title><i>:${name}`);
});

it('shows ids and column names as text in plots', async () => {
  const { drawn } = await open('lottery <u>&amp;.csv -k 2');
  expect(drawn).toEqual(
    expect.arrayContaining([
      '<b>x</b>',
      'constructor',
      '<img src=x>',
      '=1+1',
      '__proto__',
      '&amp;',
    ]),
  );
});

// Times "Fair segments" on the built page, and the longest that the page goes without answering.
import { launchChromium } from '../../scripts/chromium.js';

const [address, file, group, k = '5'] = process.argv.slice(2);
if (!group) {
  console.error('Usage: node apps/web/measure.js ADDRESS FILE GROUP [K]');
  process.exit(2);
}

const browser = await launchChromium();
const page = await browser.newPage();
page.setDefaultTimeout(600_000);
await page.goto(address);
await page.evaluate(() => {
  let last = performance.now();
  globalThis.longestPause = 0;
  setInterval(() => {
    globalThis.longestPause = Math.max(globalThis.longestPause, performance.now() - last);
    last = performance.now();
  }, 5);
});

async function timed(name, step) {
  const start = performance.now();
  await step();
  const seconds = (performance.now() - start) / 1000;
  const pause = await page.evaluate('[longestPause, (longestPause = 0)][0]');
  console.log(`${name}: ${seconds.toFixed(1)} s, longest pause ${Math.round(pause)} ms`);
}
const press = (name) => page.getByRole('button', { name, exact: true }).click();
const report = () => page.frameLocator('iframe').locator('h1').waitFor();

await timed('Columns', async () => {
  await page.locator('#file').setInputFiles(file);
  await page.getByRole('radio', { name: 'Fair segments' }).check();
});
await page.locator('#field-k').fill(k);
await page.locator('#field-group').getByLabel(group, { exact: true }).check();
await timed('Run', () => press('Run').then(report));
console.log(await page.locator('#verdict').innerText());
await press('Run');
await page.locator('.phase', { hasText: /^1 s/ }).waitFor();
await timed('Stop after a second', () => press('Stop').then(report));
console.log(await page.locator('#verdict').innerText());
await browser.close();

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { WORKER_FLAGS } from './node-flags.js';

/** This list takes the place of Playwright's, so it repeats those that keep Chromium off the network and steady. */
const DISABLED = [
  ...['AimEnabled', 'LensOverlay', 'MediaRouter', 'NetworkTimeServiceQuerying'],
  ...['OptimizationHints', 'PreconnectToSearch', 'HttpsUpgrades', 'PaintHolding'],
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose'],
  // Each window would draw these parts of the browser in processes of their own, which nobody sees.
  ...[
    'InitialWebUI',
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
    'SpareRendererForSitePerProcess',
  ],
];

/** The browser that CHROMIUM names, or else the one on the path. */
export function launchChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((place) => ['chromium', 'chromium-browser'].map((name) => join(place, name)));
  const executablePath = process.env.CHROMIUM || onPath.find(existsSync);
  if (!executablePath)
    throw new Error('No chromium is on PATH. Install it, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-quic',
      '--disable-sync',
      '--disable-gpu',
      `--disable-features=${DISABLED.join()}`,
      `--js-flags=${WORKER_FLAGS.join(' ')}`,
    ],
  });
}

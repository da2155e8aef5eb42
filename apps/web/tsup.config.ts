import { cp } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Options } from 'tsup';
import { library } from '../../tsup.base';
import { EXAMPLES, filesOfExample } from './src/plan/examples';

const COPIED = [
  ...['index.html', 'style.css', 'icon.svg'].map((name) => [`src/page/${name}`, name]),
  ...[...new Set(EXAMPLES.flatMap(filesOfExample))].map((name) => [
    `../../examples/${name}`,
    `examples/${name}`,
  ]),
  [createRequire(import.meta.url).resolve('highs/runtime'), 'highs.wasm'],
];

export default {
  ...library,
  dts: false,
  platform: 'browser',
  entry: {
    page: 'src/page/main.tsx',
    'job-worker': 'src/worker/main.ts',
    'highs-worker': 'src/worker/highs.ts',
  },
  // HiGHS names Node's modules, and loads them only there.
  noExternal: [/^(?!node:)/],
  external: [/^node:/],
  removeNodeProtocol: false,
  minify: true,
  keepNames: true,
  esbuildOptions(options) {
    options.conditions = ['fairclust-source'];
    options.legalComments = 'linked';
  },
  async onSuccess() {
    for (const [from, to] of COPIED) await cp(from, `dist/${to}`);
  },
} satisfies Options;

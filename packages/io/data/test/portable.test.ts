import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { InputError, LimitError } from '@core/runtime';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { memorySource, openSource, readText } from '../src';
import { LIMITS } from '../src/limits';
import { native } from '../src/node/native';
import { sealOf } from '../src/stored/seal';
import { file } from './files';
import { type Cells, FORMS } from './forms';

const { outputFiles, metafile } = await build({
  entryPoints: [join(import.meta.dirname, '../src/portable.ts')],
  bundle: true,
  platform: 'browser',
  conditions: ['fairclust-source'],
  globalName: 'data',
  // It needs Node's Buffer, and is loaded only for text in a code page.
  external: ['iconv-lite'],
  metafile: true,
  write: false,
});
const web = { atob, btoa, DecompressionStream, ReadableStream, TextDecoder, TextEncoder, URL };
const page = runInNewContext(
  `${outputFiles[0].text}; ({ ...data, Uint8Array, node: [typeof Buffer, typeof process] })`,
  web,
);

const TABLE: Cells = [
  ['id', 'x'],
  ['Zoë', 1.5],
  ['b', -2],
];
const RESULT = readFileSync(
  join(import.meta.dirname, '../../../../apps/cli/test/format-1/lottery.json'),
);

describe('bundled for a browser', () => {
  it('has nothing of Node, and loads iconv-lite only on demand', () => {
    expect(page.node).toEqual(['undefined', 'undefined']);
    const { inputs } = metafile;
    const importsOf = (name: string) =>
      Object.entries(inputs).flatMap(([from, { imports }]) =>
        imports
          .filter(({ path }) => path.endsWith(name))
          .map(({ kind }) => `${from.split('/').at(-1)} ${kind}`),
      );
    expect(importsOf('iconv-lite').sort()).toEqual([
      'code-page.ts import-statement',
      'decode.ts dynamic-import',
    ]);
    expect(importsOf('code-page.ts')).toEqual(['decode.ts dynamic-import']);
  });

  it.each([
    'English numbers',
    'UTF-16 with tabs',
    'gzip',
    'xlsx',
    'JSON records',
    'Parquet',
    'Parquet with gzip',
    'Parquet with Brotli',
  ])('reads %s', async (form) => {
    const bytes = page.Uint8Array.from(Buffer.from(FORMS[form](TABLE)));
    const { values, rows, source } = await page.readPoints(await page.memorySource(bytes, 't'));
    expect([[...values], rows.idOf(0)]).toEqual([[1.5, -2], 'Zoë']);
    expect(source.digest().sha256).toBe(native.sha256Of([Buffer.from(bytes)]));
  });

  it('reads a result', async () => {
    const result = await page.readResult(await page.memorySource(RESULT, 'r'));
    expect(result.seal).toBe(JSON.parse(`${RESULT}`).seal);
  });
});

it('seals alike with either hash', () => {
  const stored = JSON.parse(`${RESULT}`);
  expect(sealOf(stored, native.sha256Of)).toBe(stored.seal);
  const long = { ...stored, labels: Array(100_000).fill('é😀') };
  expect(sealOf(long)).toBe(sealOf(long, native.sha256Of));
});

describe.each([
  ['in memory', (bytes, options?) => memorySource(bytes, 't', options)],
  ['in a file', (bytes, options?) => openSource(file(bytes), options)],
])('gzip %s', (_, open) => {
  const text = Array.from({ length: 100_000 }, (_, row) => `${row ** 2}\n`).join('');
  const packed = gzipSync(text);

  it('is unpacked in pieces', async () => {
    expect(await readText(await open(packed))).toBe(text);
  });

  it('is refused if it is cut or fails its checksum', async () => {
    const changed = packed.map((byte, at) => (at === packed.length - 6 ? ~byte : byte));
    for (const bytes of [packed.subarray(0, -100), changed]) {
      const error = await readText(await open(bytes)).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/cannot be read as gzip \(\w/);
    }
  });

  it('takes no other failure for damage', async () => {
    const stop = new Error('Stop.');
    const onProgress = (share: number) => {
      if (share > 0.5) throw stop;
    };
    await expect(readText(await open(packed, { onProgress }))).rejects.toBe(stop);
    const { unpackedBytes } = LIMITS;
    LIMITS.unpackedBytes = 1000;
    const error = await readText(await open(packed)).catch((thrown) => thrown);
    LIMITS.unpackedBytes = unpackedBytes;
    expect(error).toBeInstanceOf(LimitError);
  });
});

it('reads a file of gzip members that were joined and padded', async () => {
  const bytes = Buffer.concat([gzipSync('a\n'), gzipSync('b\n'), Buffer.alloc(200_000)]);
  const source = await openSource(file(bytes));
  expect(await readText(source)).toBe('a\nb\n');
  expect(source.digest().sha256).toBe(native.sha256Of([bytes]));
});

import { afterEach, expect, it, vi } from 'vitest';
import { borrowArena, hasSimd } from '../src';

afterEach(() => vi.unstubAllGlobals());

it('lends zeroed arrays that no other borrower has', () => {
  expect(hasSimd()).toBe(true);
  const layout = { first: [Float64Array, 3], second: [Int32Array, 100_000] };
  const one = borrowArena(layout);
  one.arrays.first.fill(1);
  one.arrays.second.fill(2);
  expect([...one.arrays.first]).toEqual([1, 1, 1]);
  expect(borrowArena(layout).arrays.second.includes(2)).toBe(false);
  one.release();
  const next = borrowArena(layout);
  expect(next.arrays.second.buffer).toBe(one.arrays.second.buffer);
  expect(next.arrays.second.includes(2)).toBe(false);
});

it('declines what its addresses cannot reach, and everything without WebAssembly', async () => {
  expect(borrowArena({ huge: [Float64Array, 2 ** 28] })).toBeNull();
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await import('../src');
  expect([plain.hasSimd(), plain.borrowArena({ few: [Int32Array, 1] })]).toEqual([false, null]);
});

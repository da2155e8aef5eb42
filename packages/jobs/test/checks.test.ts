import { expect, it } from 'vitest';
import { checkWords } from '../src/words/checks';

it('rounds a proven ratio up', () => {
  const check = { name: 'approximation-ratio', bound: 2, achieved: 1.00004, holds: true };
  expect(checkWords(check, {})).toEqual([expect.stringContaining('(proven here: 1.0001)')]);
});

import type { Pair, Rules } from '../rules/types';
import type { Cause } from './conflict';
import { loadConflict } from './loads';
import { pairConflict } from './pairs';
import { reachConflict } from './reach';
import { wholeRowConflict } from './whole-rows';

/** A short proof that no clustering keeps the rules, if one is found. */
export function conflictIn(rules: Rules, links: readonly Pair[] = []): Cause | null {
  return (
    pairConflict(rules, links) ??
    loadConflict(rules) ??
    wholeRowConflict(rules) ??
    reachConflict(rules)
  );
}

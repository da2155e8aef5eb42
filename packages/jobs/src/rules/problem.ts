// What the commands that take hard rules have in common.
import type { Recomputed } from '@core/centers';
import type { LinksOptions, Outcome } from '@io/data/portable';
import {
  leavesCountOpen,
  type Rechecked,
  type RuledClaim,
  type RuleOptions,
  rulesIn,
} from '@search/engine';
import type { Claim } from '../instance/claim';
import type { Inputs } from '../instance/inputs';
import type { Answer, Calls, Findings, Problem, Shared } from '../problem/problem';
import { needsOf } from './columns';
import { naming, remedyWarnings } from './conflicts';
import { ruleDescriber } from './limit-words';
import type { RuleFlags } from './options';
import { readRules, type StatedRules } from './read';
import type { Ruled } from './ruled';
import type { Naming } from './units';
import { fewerClusters } from './warnings';

/** A command's calls of the library, given the rules. */
interface RuledCalls extends Pick<Naming, 'noun'> {
  /** Whether the command has no `split`. */
  readonly keepsRowsWhole?: boolean;
  solve(
    request: Shared & RuleOptions,
    loadSolver: Parameters<Calls['solve']>[1],
    stated: StatedRules,
  ): Promise<Answer & { result: Ruled }>;
  recompute(
    request: Shared & RuleOptions,
    claim: Claim & RuledClaim,
  ): Findings<Recomputed & Rechecked> | Promise<Findings<Recomputed & Rechecked>>;
}

export function ruledProblem(
  flags: Partial<RuleFlags> & { effort?: number; equity?: string; guarantee?: string },
  callsOf: (inputs: Inputs) => RuledCalls,
  ofPairs?: LinksOptions | null,
): Problem {
  return {
    ...needsOf(flags),
    distanceOptions: ['maxDistance'],
    async prepare(inputs) {
      const { rules, stated, sideFiles } = await readRules(flags, inputs, ofPairs);
      const calls = callsOf(inputs);
      const balanced = [...(stated.group ?? []), ...(stated.probability ?? [])];
      const { groups, numbers } = inputs.points;
      const cohorts = [
        ...groups.slice(0, stated.group?.length ?? 0),
        ...numbers.slice(0, stated.probability?.length ?? 0),
      ];
      const worded = <Found extends Findings<Recomputed & Rechecked>>(found: Found): Found => {
        const ofRules = ruleDescriber(found.result, stated, { ...inputs, noun: calls.noun });
        return {
          ...found,
          hasRules: rulesIn(rules).length > 0,
          cohorts: [
            ...cohorts,
            ...(found.cohorts ?? []).filter(({ column }) => !balanced.includes(column)),
          ],
          describeCheck: (check) => found.describeCheck?.(check) ?? ofRules(check),
        };
      };
      return {
        sideFiles,
        async solve(shared, loadSolver) {
          const request = { ...shared, ...rules };
          const maySplit = !calls.keepsRowsWhole && flags.guarantee !== 'paper';
          const answer = await naming(
            inputs,
            () => calls.solve(request, loadSolver, stated),
            maySplit,
          );
          const { result } = answer;
          const settled = result.rules && {
            ...(result.rules.delta !== null && { delta: result.rules.delta }),
            ...(flags.delta === 'tightest' && { tightest: true }),
          };
          const given = Object.entries({ ...stated, effort: flags.effort ?? null }).filter(
            ([, value]) => value !== null && value !== false,
          );
          return {
            plainCenters:
              cohorts.length > 0 || flags.equity ? result.rules?.plainCenters : undefined,
            ...worded(answer),
            balanced: flags.equity ? [] : balanced,
            foundK:
              leavesCountOpen(request) &&
              !result.audit &&
              (result.objective !== 'facility' || flags.sizes)
                ? result.rules?.k
                : undefined,
            result: { ...storedFigures(result), ...result },
            options: { ...answer.options, ...Object.fromEntries(given), ...settled },
            warnings: [
              ...remedyWarnings(result),
              ...(result.objective === 'facility' ? [] : fewerClusters(result)),
              ...(answer.warnings ?? []),
            ],
          };
        },
        async recompute(shared, claim) {
          const { options, shares, balance, loads } = claim.stored;
          const settled = { k: options.k ?? claim.centers.length, delta: numberIn(options.delta) };
          const delta = options.tightest === true ? 'tightest' : rules.delta;
          const found = await calls.recompute(
            { ...shared, ...rules, delta },
            { ...claim, shares, rules: settled },
          );
          const own = { ...storedFigures(found.result), ...found.result };
          // The figures with no rule stay as they are stored.
          const measures = own.balance?.measures.map((it, at) => ({
            ...balance?.measures[at],
            ...it,
          }));
          const result = {
            ...own,
            balance: own.balance && measures && { ...own.balance, measures },
            // Format 1 began without them.
            loads: loads && own.loads,
          };
          return { ...worded(found), result };
        },
      };
    },
  };
}

function storedFigures({ rules }: Rechecked): Pick<Outcome, 'balance' | 'loads'> {
  if (!rules) return {};
  const { sizes, measures, loads } = rules;
  return {
    ...(measures.length > 0 && { balance: { sizes, measures } }),
    ...(loads.length > 0 && { loads }),
  };
}

function numberIn(option: unknown): number | null {
  return typeof option === 'number' ? option : null;
}

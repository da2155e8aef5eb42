import { assignNearest } from '@core/centers';
import type { Answer } from './answer';
import { answerOf } from './rules/answer-of';
import type { Rules } from './rules/types';

/** A row of weight 0 costs nothing anywhere. Unless a rule holds it, it joins the nearest cluster. */
export function withWeightlessNear(rules: Rules, answer: Answer): Answer {
  const { problem, units, apart, loads } = rules;
  if (problem.objective === 'center' || !problem.weights.includes(0) || !answer.keepsRules)
    return answer;
  const bound = new Set([...apart.items, ...(answer.shares ?? []).map(({ row }) => row)]);
  const isFree = (row: number): boolean =>
    problem.weights[row] === 0 &&
    !bound.has(row) &&
    !(rules.centroid && answer.locations.includes(row)) &&
    loads.every(({ values }) => values[row] === 0);
  const used = [...new Set(answer.labels.filter((_, row) => !isFree(row)))];
  const unweighted = { ...problem, weights: problem.weights.map(() => 1) };
  const nearest = assignNearest(
    unweighted,
    used.map((label) => answer.locations[label]),
  ).labels;
  const labels = units.starts.subarray(0, -1).map((start, unit) => {
    const row = units.items[start];
    return units.starts[unit + 1] === start + 1 && isFree(row)
      ? used[nearest[row]]
      : answer.labels[row];
  });
  const moved = answerOf(rules, answer.locations, labels, answer.shares);
  return moved.keepsRules ? moved : answer;
}

import { median, rounded } from '../measure';
import { agree, type Bracket } from './agreement';
import type { Finding, Report } from './trial';

/** One trial, as the table, the JSON and the plots have it. Times are medians, in seconds. */
export interface Row {
  readonly family: string;
  readonly instance: number | string;
  readonly solver: string;
  readonly status: Report['status'];
  readonly reason?: string;
  readonly finding?: Finding;
  readonly build?: number;
  readonly solve?: number;
  readonly total?: number;
  /** The fastest and the slowest total. */
  readonly spread?: readonly [number, number];
  readonly peakMegabytes?: number;
}

export function rowOf(names: Pick<Row, 'family' | 'instance' | 'solver'>, report: Report): Row {
  if (report.status !== 'verified') return { ...names, ...report };
  const { times, ...rest } = report;
  if (times.length === 0) return { ...names, ...rest };
  const [build, solve, total] = (['build', 'solve', 'total'] as const).map((part) =>
    median(times.map((time) => time[part])),
  );
  const totals = times.map((time) => time.total);
  return {
    ...names,
    ...rest,
    build,
    solve,
    total,
    spread: [Math.min(...totals), Math.max(...totals)],
  };
}

/** Says so if no one answer fits all that were given for an instance, a published one included. */
export function disagreement(rows: readonly Row[], published?: Finding): string[] {
  const answers = rows.flatMap(({ solver, finding }) => (finding ? [{ solver, finding }] : []));
  if (published) answers.push({ solver: 'published', finding: published });
  const findings = answers.map(({ finding }) => finding);
  const isAgreed = findings.every((finding) => typeof finding !== 'string')
    ? agree(findings)
    : new Set(findings).size === 1;
  if (isAgreed) return [];
  const claims = answers.map(({ solver, finding }) => `${solver} ${findingText(finding)}`);
  return [`${rows[0].family} ${rows[0].instance}: ${claims.join('; ')}`];
}

export function tableOf(rows: readonly Row[]): Record<string, Record<string, string | number>> {
  const entries = rows.map(
    ({
      instance,
      solver,
      status,
      reason,
      finding,
      build = 0,
      solve = 0,
      total,
      spread = [],
      peakMegabytes = 0,
    }) => {
      const answer = finding ? findingText(finding) : `${status}: ${reason?.slice(0, 50)}`;
      const times = total !== undefined && {
        'build s': rounded(build, 3),
        'solve s': rounded(solve, 3),
        'total s': rounded(total, 3),
        spread: spread.map((end) => rounded(end, 3)).join(' to '),
        'peak MB': peakMegabytes,
      };
      return [`${instance} ${solver}`, { answer, ...times }] as const;
    },
  );
  return Object.fromEntries(entries);
}

function findingText(finding: Finding): string {
  return typeof finding === 'string' ? finding : bracketText(finding);
}

function bracketText({ lowerBound, objective }: Bracket): string {
  return [...new Set([lowerBound, objective].map((end) => Number(end.toPrecision(7))))].join(
    ' to ',
  );
}

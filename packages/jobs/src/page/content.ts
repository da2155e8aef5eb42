import type { Balance, LotterySet, Report, Separation } from '@io/report';
import type { Measure } from '@problems/probabilistic-fair';
import { hasDistances } from '../instance/geometry';
import { centerNames } from '../instance/names';
import { fileName } from '../text/names';
import { checkWords } from '../words/checks';
import { profileListings } from '../words/profiles';
import { stretchWarning } from '../words/stretch';
import { clustersOf } from './clusters';
import { costOf } from './cost';
import { factsOf } from './facts';
import { loadsOf, splitRowsOf } from './loads';
import type { Heading, ReportedRun } from './run';
import { serviceOf } from './service';
import { groupsIn, tripsIn } from './trips';
import { STOP_WORDS } from './words';

/** The plotting libraries take a third of a second to load, so only a run that needs them does. */
export async function pageOf(report: Report): Promise<string> {
  return (await import('@io/report')).renderReport(report);
}

export async function reportOf(run: ReportedRun): Promise<Report> {
  const { heading, inputs, answer } = run;
  const { checks, stopped, stretch } = answer.result;
  // Teams are not near their centers, and are not meant to be.
  const isPlaced = hasDistances(inputs) && !answer.result.teams;
  const trips = tripsIn(run);
  // A page that lists its sites by name shows no numbers of clusters. An audit has names of its own.
  const sites = answer.result.audit ? undefined : trips?.sites.map(({ name }) => name);
  return {
    ...headingOf(heading, inputs.points.source.name),
    notices: stopped ? [{ heading: 'The run was stopped early', text: STOP_WORDS[stopped] }] : [],
    promises:
      checks.length === 0
        ? undefined
        : checks.flatMap((check) => {
            const [text, ...details] = checkWords(check, answer);
            return text === undefined
              ? []
              : {
                  holds: check.holds,
                  isUnproven: answer.premiseOf?.(check) !== undefined,
                  text,
                  details,
                };
          }),
    caveat: stretchWarning(
      stretch ?? null,
      'The promises above are weaker than the demands themselves.',
    ).at(0),
    cost: isPlaced ? costOf(run) : undefined,
    trips,
    groups: groupsIn(run),
    clusters: isPlaced ? await clustersOf(run) : undefined,
    listings: [...(answer.listings?.() ?? []), ...profileListings(inputs, answer.result, sites)],
    calendar: answer.result.schedule,
    separation: separationOf(run),
    balance: balanceOf(run, sites),
    loads: loadsOf(run),
    splitRows: splitRowsOf(run),
    lottery: lotteryOf(run),
    service: serviceOf(run),
    facts: factsOf(run),
  };
}

export function headingOf(
  { title, introduction }: Heading,
  path: string,
): Pick<Report, 'title' | 'introduction'> {
  return { title: `${title}: ${fileName(path)}`, introduction };
}

function separationOf({ command, answer }: ReportedRun): Separation | undefined {
  const coverage =
    command === 'community'
      ? 'These are pairs near enough to have a bound below 100%: all of them in a small input, and otherwise an even spread.'
      : 'Of many pairs, these are an even spread and the tightest. A set of pairs with a joint bound is one mark, at its average.';
  return answer.pairs && { pairs: answer.pairs(), coverage };
}

function balanceOf(
  { inputs: { weight }, answer: { result } }: ReportedRun,
  sites: Balance['sites'],
): Balance | undefined {
  const measures = result.balance?.measures as readonly Measure[] | undefined;
  const notes = [
    weight && `Each row counts by its ${weight.column}.`,
    measures?.some(({ kind }) => kind === 'probability') &&
      'Where a group is uncertain, its share is the expected one.',
  ];
  return (
    measures && {
      names: result.audit?.clusters,
      sites,
      note: notes.filter(Boolean).join(' '),
      measures: measures.map((measure) => ({
        ...measure,
        kind: measure.kind === 'value' ? 'mean' : 'share',
        before: measure.plainClusters ?? [],
        after: measure.clusters,
      })),
    }
  );
}

function lotteryOf({ inputs, answer: { result } }: ReportedRun): LotterySet[] | undefined {
  const names = centerNames(inputs, result);
  if (result.schedule) return undefined;
  return result.lottery?.map(({ probability, centers }) => ({
    probability,
    sites: centers.map((center) => names[center] ?? ''),
  }));
}

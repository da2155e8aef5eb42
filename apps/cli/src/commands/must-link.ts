import { type Check, OptionError } from '@core/runtime';
import { readLinks } from '@io/data';
import { mustLink, type MustLinkResult, recomputeMustLink } from '@problems/must-link';
import { type Command, Option } from 'commander';
import { counted, decimal } from '../format';
import type { Inputs } from '../inputs';
import { reading } from '../reading';
import { namesOf, role } from '../roles';
import { centroidOption, type SharedFlags, solvingCommand } from '../options';
import type { Calls, Problem } from '../problem';
import { solve } from '../solve';
import { costLines, priceLine } from '../summary';

interface Flags extends SharedFlags {
  readonly pairs?: string;
  readonly link?: string;
  readonly centroid?: boolean;
}

const EXAMPLES = `
Give --pairs or --link, or both. No LP is solved, so --strategy, --solver and --gap change nothing.

Examples:
  fairclust must-link pupils.csv -k 4 --link household --labels schools.csv
  fairclust must-link pupils.csv --pairs siblings.csv --objective center --sites schools.csv -k 3`;

export function addTo(program: Command): void {
  solvingCommand(program, 'must-link', [
    new Option('--pairs <file>', 'a CSV file with the columns a,b'),
    new Option(
      '--link <column>',
      'keep rows with the same value together; an empty one is no link',
    ),
    centroidOption(),
  ])
    .description('Cluster so that linked rows are never separated')
    .addHelpText('after', EXAMPLES)
    .action((path: string | undefined, flags: Flags) => {
      if ((flags.pairs ?? flags.link) === undefined) {
        throw new OptionError('pairs', 'or --link must say which rows belong together.');
      }
      return solve(path, flags, mustLinkProblem(flags));
    });
}

export function mustLinkProblem(flags: Flags): Problem {
  return {
    command: 'must-link',
    groups: role('link', flags.link),
    files: [flags.pairs],
    prepare: (inputs) => prepare(flags, inputs),
  };
}

async function prepare(flags: Flags, { points, space }: Inputs): Promise<Calls> {
  const { pairs: path, centroid, guarantee } = flags;
  const file =
    path === undefined
      ? undefined
      : await reading(flags, (options) => readLinks(path, points, options), 'pairs');
  const grouping = flags.link === undefined ? undefined : points.groups[0];
  const rules = { pairs: file?.pairs, link: grouping && namesOf(grouping), centroid, guarantee };
  return {
    sideFiles: { pairs: file?.source },
    async solve(shared) {
      const result = await mustLink(space, { ...shared, ...rules });
      return {
        result,
        options: { ...result.settings, link: grouping?.column ?? null },
        lines: [...costLines(result), priceLine(result)],
        describeCheck: (check) => describeCheck(check, result.links),
        warnings: fewGroupsWarning(result),
      };
    },
    recompute(shared, claim) {
      const result = recomputeMustLink(space, { ...shared, ...rules }, claim);
      return { result, describeCheck: (check) => describeCheck(check, result.links) };
    },
  };
}

function describeCheck({ name }: Check, links: MustLinkResult['links']): string[] | undefined {
  if (name !== 'links') return undefined;
  const largest = links.groups > 0 ? `; the largest has ${decimal(links.largest)}` : '';
  return [
    `No linked rows are separated (${counted(links.points, 'row')} in ${counted(links.groups, 'group')}${largest}).`,
  ];
}

function fewGroupsWarning({ links, labels, settings: { k } }: MustLinkResult): string[] {
  const parts = labels.length - links.points + links.groups;
  if (links.groups === 0) return ['No two rows are linked, so this is a plain clustering.'];
  if (k === null || parts >= k) return [];
  return [
    `The links join the rows into ${counted(parts, 'group')}, so there cannot be ${k} clusters. Links carry over: a with b and b with c puts a with c.`,
  ];
}

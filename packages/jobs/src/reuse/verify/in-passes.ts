// Verifying a result whose labels are in a file.
import { InputError, OptionError, startRun } from '@core/runtime';
import {
  compareFields,
  type Difference,
  type PassedResult,
  type Source,
  type Table,
} from '@io/data/portable';
import { ingestLabels, UNLABELLED } from '@io/shards/portable';
import { costAt, recomputeInPasses } from '@search/engine';
import type { Host } from '../../contracts/host';
import { type Done, MismatchError } from '../../contracts/job';
import { openLarge, reading, threadsWithin } from '../../instance/fit';
import type { PassOptions } from '../../options/passes';
import { frameOf, recomputedFields } from '../../passes/frame';
import { digestOf, withShards } from '../../passes/shelve';
import { type PassedOptions, refusalOf, wantedBy } from '../../passes/wanted';
import { passedChecks, rowLines } from '../../passes/words';
import type { Loaded } from '../../reopen/locate';
import { asMismatch, makerOf, requireDigest } from '../../reopen/reopen';
import { aligned, decimal, under } from '../../text/format';
import { doneWith, type Verification, verdictText } from './words';

export async function verifyInPasses(
  host: Host,
  loaded: Loaded & { readonly passed: PassedResult },
  { points, labels, ...passes }: PassOptions & { points: Table; labels?: Table },
): Promise<Done<Verification>> {
  const { stored, passed, name } = loaded;
  const maker = await makerOf(stored);
  const options: PassedOptions = await asMismatch(() => {
    const restated = maker.restate(stored, { points }).options;
    const refusal = refusalOf(restated);
    if (refusal) throw refusal;
    return restated;
  });
  const threads = threadsWithin(host, passes);
  const source = await openLarge(host, points, { ...options, threads });
  await digestOf(host, source);
  requireDigest(source, passed.input.points?.sha256);
  const labelled =
    stored.command === 'audit' ? undefined : await labelsOf(host, loaded, labels, threads);
  const wanted = { ...wantedBy(options), features: options.features ?? [] };
  const key = ['verify', passed.seal, options];
  return withShards(
    host,
    { source, threads },
    { wanted, options: passes, key },
    async (manifest, shelf) => {
      const count = stored.centers.length;
      const rows =
        labelled &&
        (await asMismatch(() =>
          reading(host, labelled, 'reading', () => ingestLabels(labelled, manifest, count, shelf)),
        ));
      if (labelled && rows !== manifest.total)
        throw new MismatchError(
          `${labelled.name} has ${rows} rows, and ${source.name} has ${manifest.total}.`,
        );
      return host.watch(async (onProgress) => {
        const frame = await asMismatch(() =>
          frameOf(manifest, shelf, options, startRun({ onProgress })),
        );
        const scaled = (centers: typeof stored.centers): Float64Array =>
          frame.stored.toScaled(centers.map(({ coordinates }) => coordinates ?? []));
        const { rows: all } = frame.stored;
        const found = await recomputeInPasses(
          all,
          { ...frame.rules, mostClusters: options.k },
          labelled ? scaled(stored.centers) : null,
        ).catch((error: Error) => {
          throw error.message.includes(UNLABELLED) ? new MismatchError(error.message) : error;
        });
        const { baselineCenters } = stored;
        const fields = {
          ...recomputedFields(frame, found),
          baselineCost: baselineCenters ? await costAt(all, scaled(baselineCenters)) : found.cost,
          centers: frame.stored.toInputUnits(found.centers).map((coordinates) => ({ coordinates })),
          input: { points: { rows: manifest.total }, scaling: frame.scaling },
        };
        const differences: Difference[] = compareFields(passed, fields, source);
        const { checks, cost } = found;
        const verified = differences.length === 0 && checks.every(({ holds }) => holds);
        const trusted = [
          ...(stored.command === 'balance' ? [['prices', 'the prices for new rows']] : []),
          ...(stored.balance && labelled ? [['balance', 'the shares with no rule']] : []),
        ];
        const facts = aligned([
          ['Result', `${name} (${stored.command})`],
          ['Unchanged', [source.name, ...(labelled ? [labelled.name] : [])].join(', ')],
          ...rowLines(frame),
          ['Cost', `${decimal(cost)}, recomputed`],
          ...under(
            'Taken on trust',
            trusted.map(([, text]) => text),
          ),
        ]);
        const words = passedChecks(frame, { ...found, stopped: stored.stopped });
        return {
          ...doneWith({
            verified,
            cost,
            checks,
            differences,
            trusted: trusted.map(([field]) => field),
          }),
          text: () => [`${facts}\n${words}\n${verdictText({ verified, differences, trusted })}`],
        };
      });
    },
  );
}

async function labelsOf(
  host: Host,
  { passed: { labelsFile }, path, name }: Loaded & { readonly passed: PassedResult },
  given: Table | undefined,
  threads: number | undefined,
): Promise<Source> {
  if (!labelsFile)
    throw new InputError(
      `${name} names no labels file, so it cannot be verified. Solve again with --labels.`,
    );
  const table = given ?? (await host.files.firstFile(host.files.placesOf(path, labelsFile.path)));
  if (table === undefined)
    throw new OptionError(
      'labels',
      `is needed: ${name} names the labels file ${labelsFile.path}, which is neither there nor beside it.`,
    );
  const source = await openLarge(host, table, { threads });
  await digestOf(host, source);
  requireDigest(source, labelsFile.sha256);
  return source;
}

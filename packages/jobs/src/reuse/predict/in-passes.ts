// Clusters for more new rows than fit in memory.
import { InputError, OptionError, startRun } from '@core/runtime';
import type { StoredResult, Table } from '@io/data/portable';
import { storedRows } from '@io/shards/portable';
import { labelByPrices } from '@search/engine';
import type { Host } from '../../contracts/host';
import { asJson, type Done, failureOf } from '../../contracts/job';
import { ifLarge, reading, type Sizing } from '../../instance/fit';
import { labelsFile, withShards } from '../../passes/shelve';
import { type PassedOptions, wantedBy } from '../../passes/wanted';
import { rowsText } from '../../passes/words';
import { isGeoJson } from '../../problem/labels';
import { BY_PRICES, NO_BOUND } from '../../rules/predict';
import { statedIn } from '../../rules/new-columns';
import { aligned, under } from '../../text/format';
import { clustersText } from './words';

type Options = Sizing & Pick<PassedOptions, 'id' | 'missing' | 'labels' | 'out'>;

/** Undefined if the rows fit in memory. */
export async function predictIfLarge<Value>(
  host: Host,
  stored: StoredResult,
  points: Table | undefined,
  options: Options,
): Promise<Done<Value> | undefined> {
  const isPriced = stored.command === 'balance';
  const { group, probability, value } = isPriced ? statedIn(stored) : {};
  const wanted = {
    ...wantedBy({
      missing: options.missing,
      group: group?.slice(),
      probability: probability?.slice(),
      value: value?.slice(),
    }),
    features: stored.options.features ?? [],
    featurePurpose: 'a feature of the result',
  };
  const path = options.labels ?? options.out?.replace(/(?:\.json)?(?<!\.[ct]sv)$/i, '.labels.csv');
  const out = options.out === path ? undefined : options.out;
  const large = await ifLarge(host, points, options, wanted, () => refusalOf(stored, path));
  if (!large || path === undefined) return undefined;
  const { source } = large;
  const key = ['predict', stored.seal, path];
  return withShards(host, large, { wanted, options, key }, async (manifest, shelf) => {
    const { labelsAt, counts } = await host.watch(async (onProgress) => {
      const framing = { scaling: stored.input.scaling, delta: 1, bounds: [] };
      const own = storedRows(manifest, shelf, framing, startRun({ onProgress }));
      const centers = own.toScaled(stored.centers.map(({ coordinates }) => coordinates ?? []));
      const prices = isPriced ? respelled(stored, manifest) : undefined;
      const known = new Set(prices?.measures);
      const unknown = own.rows.population.measures.find(({ name }) => !known.has(name));
      if (unknown)
        host.warn(
          `The result has no price for "${unknown.name}", so such rows count as in no group. Check the spelling.`,
        );
      return { labelsAt: own.labelsAt, counts: await labelByPrices(own.rows, centers, prices) };
    });
    const found = {
      rule: isPriced ? BY_PRICES : 'the nearest center',
      carried: isPriced ? [] : ['Each row is at its nearest center.'],
      lost: (stored.loads ?? stored.balance) ? [NO_BOUND] : [],
      clusterRows: counts,
      labelsFile: null as object | null,
    };
    function* json(): Generator<string> {
      yield `${JSON.stringify(found, null, 2)}\n`;
    }
    const outputs = [
      labelsFile(host, path, { source, manifest, labelsAt }, (sha256, own) => {
        found.labelsFile = { path: host.files.pathsFrom(out)(own), sha256 };
      }),
      ...(out === undefined ? [] : [{ path: out, pieces: json() }]),
    ];
    const paths = outputs.map((output) => output.path);
    await host.files.checkOutputs(paths, typeof points === 'string' ? [points] : []);
    const failure = await failureOf(
      reading(host, source, 'writing', () => host.files.write(outputs)),
    );
    if (failure) found.labelsFile = null;
    const summary = aligned([
      [
        'Rows',
        `${rowsText(manifest)}: ${clustersText([...counts.entries()].filter(([, rows]) => rows > 0))}`,
      ],
      ['Assigned by', found.rule],
      ...under('Carries over', found.carried),
      ...under('Does not carry over', found.lost),
      ...under('Wrote', failure ? [] : paths),
    ]);
    return { ...asJson<Value>(json), verdict: 'success', text: () => [summary], failure };
  });
}

/** The new table may spell a column in another letter case. */
function respelled(
  stored: StoredResult<'balance'>,
  { groups, numbers }: Parameters<typeof storedRows>[0],
): StoredResult<'balance'>['prices'] {
  const { group, probability, value } = statedIn(stored);
  const numeric = [...(probability ?? []), ...(value ?? [])];
  const measures = stored.prices.measures.map((name) => {
    const at = group?.findIndex((column) => name.startsWith(`${column}:`)) ?? -1;
    if (group && at >= 0) return groups[at].column + name.slice(group[at].length);
    return numbers[numeric.indexOf(name)] ?? `not ${numbers[0]}`;
  });
  return { ...stored.prices, measures };
}

function refusalOf(stored: StoredResult, path: string | undefined): InputError | undefined {
  const { command, objective, options, input } = stored;
  const rule = ['link', 'apartBy', 'maxDistance'].find((name) => (options[name] ?? null) !== null);
  const isPlain =
    ['cluster', 'balance', 'audit'].includes(command) &&
    objective === 'means' &&
    options.metric === 'euclidean' &&
    !input.categories?.length;
  if (!isPlain || rule || input.links || input.apart) {
    return new InputError(
      'In passes over shards, predict takes only results of cluster, balance and audit for means on numbers, with no rule on pairs or distances. Label the rows in parts, or give more --memory.',
    );
  }
  return path === undefined || isGeoJson(path)
    ? new OptionError('labels', 'must name a CSV or Parquet file, for passes over shards.')
    : undefined;
}

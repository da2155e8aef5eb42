// `cluster`, `balance` and `audit` on rows that do not fit in memory.
import { omitted, startRun } from '@core/runtime';
import { guessFormat, type Output, sealedPieces } from '@io/data/portable';
import { pricesOf } from '@problems/probabilistic-fair';
import { clusterInPasses, costAt, isRuled, recomputeInPasses } from '@search/engine';
import type { Host } from '../contracts/host';
import { asJson, type Done, failureOf, verdictOf } from '../contracts/job';
import { ifLarge, type Large, reading } from '../instance/fit';
import { checkFiles } from '../instance/reader';
import { loadSolver } from '../options/solver';
import { fewerThan } from '../rules/warnings';
import { type Request, STOPPED } from '../solve/solve';
import { type Frame, frameOf, recomputedFields } from './frame';
import { labelsFile, withShards } from './shelve';
import { type PassedOptions, refusalOf, wantedBy } from './wanted';
import { passedSummary, type Told } from './words';

/** Undefined if the rows fit in memory. */
export async function solveIfLarge<Result>(
  request: Request,
  host: Host,
): Promise<Done<Result> | undefined> {
  const { command, points } = request;
  const options: PassedOptions = request.options;
  const roles = wantedBy(options);
  const large = await ifLarge(host, points, options, { ...roles, categories: [] }, (head) =>
    refusalOf(options, head),
  );
  if (!large) return undefined;
  const { out } = options;
  const labels =
    options.labels ??
    (command === 'audit' ? undefined : out?.replace(/(?:\.json)?$/i, '.labels.csv'));
  await checkFiles(host, [points], [labels, out]);
  large.head.warnings.forEach((warning) => host.warn(warning));
  const wanted = { ...roles, features: large.head.features };
  const key = [
    command,
    omitted(options, ['queue', 'workDir', 'memory', 'threads', 'timeLimit', 'solver']),
  ];
  return withShards(host, large, { wanted, options, key }, async (manifest, shelf) => {
    const { seed, timeLimit } = options;
    const executor = host.executor(large.threads);
    const signal = host.signal();
    const { frame, told, own } = await host.watch(async (onProgress) => {
      const run = startRun({ seed, timeLimit, signal, onProgress, executor });
      const framed = frameOf(manifest, shelf, options, run);
      return { frame: framed, ...(await answerFor(request, framed, { run, host })) };
    });
    const { source } = large;
    const pathOf = host.files.pathsFrom(out);
    let named: object | null = null;
    const outputs: Output[] = [];
    if (labels !== undefined) {
      const { labelsAt } = frame.stored;
      const onDigest = (sha256: string, path: string): unknown =>
        (named = { path: pathOf(path), sha256 });
      outputs.push(labelsFile(host, labels, { source, manifest, labelsAt }, onDigest));
    }
    const head = await recordOf(request, frame, large, pathOf);
    function* pieces(): Generator<string> {
      yield* sealedPieces({ ...head, stopped: told.stopped, ...own, labelsFile: named }, source);
    }
    if (out !== undefined) outputs.push({ path: out, pieces: pieces() });
    const failure = await failureOf(
      reading(host, source, 'writing', () => host.files.write(outputs)),
    );
    if (failure) named = null;
    const { k } = frame.rules;
    return {
      ...asJson<Result>(pieces),
      verdict: verdictOf(told),
      text: () => [passedSummary(frame, told, failure ? [] : outputs.map(({ path }) => path))],
      warnings: [
        ...(told.plain
          ? fewerThan(k, told.rows.length, told.plain.sizes, told.stopped !== null)
          : []),
        ...(told.stopped ? [STOPPED[told.stopped]] : []),
        ...(labels === undefined && command !== 'audit'
          ? ['In passes the labels are kept only in a file. Name one with --labels.']
          : []),
      ],
      failure,
    };
  });
}

async function answerFor(
  { command, options }: Request,
  frame: Frame,
  { run, host }: { run: ReturnType<typeof startRun>; host: Host },
): Promise<{ told: Told; own: object }> {
  const { stored, rules } = frame;
  const { rows } = stored;
  const centersOf = (centers: Float64Array): object[] =>
    stored.toInputUnits(centers).map((coordinates) => ({ id: null, coordinates }));
  const unproven = { lowerBound: null, lp: null };
  if (command === 'audit') {
    const found = await recomputeInPasses(rows, { ...rules, mostClusters: options.k }, null);
    const own = { ...recomputedFields(frame, found), baselineCost: found.cost, ...unproven };
    return {
      told: { ...found, stopped: null },
      own: { ...own, centers: centersOf(found.centers) },
    };
  }
  const solver = await loadSolver(host, options.solver);
  const { effort = 1 }: PassedOptions = options;
  const found = await clusterInPasses(stored, rules, { run, solver, effort });
  const { cost, centers, measures, figures } = found;
  const hasRule = isRuled(rows, rules);
  // The rules may have led to centers that are better with no rule too.
  const plain =
    hasRule && found.plain.cost > cost
      ? { ...found.plain, centers, cost: await costAt(rows, centers) }
      : found.plain;
  const isKept = found.checks.every(({ holds }) => holds);
  const stopped = run.stopped ?? (isKept ? null : 'search-limit');
  return {
    told: { ...found, stopped, plain: hasRule ? plain : undefined },
    own: {
      ...recomputedFields(frame, found),
      baselineCost: hasRule ? plain.cost : cost,
      ...unproven,
      centers: centersOf(centers),
      baselineCenters: hasRule ? centersOf(plain.centers) : undefined,
      ...((command === 'balance' || measures.length > 0) && {
        balance: { sizes: figures.sizes, measures },
      }),
      ...(command === 'balance' && {
        prices: pricesOf(rows.population, { prices: found.prices, radius: null }, figures.sizes),
      }),
    },
  };
}

async function recordOf(
  { command, stored, options }: Request,
  { manifest, scaling, stated, rules, delta, weight, audited }: Frame,
  { source, head }: Large,
  pathOf: (path: string) => string,
): Promise<object> {
  const { effort }: PassedOptions = options;
  const digest = source.digest();
  return {
    format: 2,
    command,
    objective: 'means',
    seed: options.seed,
    options: {
      ...stored,
      ...stated,
      ...{ delta, effort, weight, features: manifest.features, id: head.idColumn },
      ...{ metric: 'euclidean', scale: scaling ? 'standard' : 'none' },
      format: await guessFormat(source, false),
      k: audited ? (options.k ?? null) : rules.k,
      ...(audited && { clusters: audited.column }),
    },
    input: { points: { ...digest, path: pathOf(digest.path), rows: manifest.total }, scaling },
  };
}

import { cluster } from '@problems/classic';
import { balance } from '@problems/probabilistic-fair';
import { highs } from '@solvers/highs';
import { auditResult } from './balance-audit';
import { DELTA, loadPaperSettings, loadSetting, type Setting } from './balance-settings';
import { rounded, timed } from './measure';

const CLUSTER_COUNTS = Array.from({ length: 19 }, (_, at) => at + 2);
const PUBLISHED_VIOLATION = 1;
const K = 10;
/** Two equal costs may be summed in different orders. */
const COST_TOLERANCE = 1e-9;

type Table = Record<string, Record<string, number | boolean>>;

/** Figures 2 and 3 of Esmaeili et al., "Probabilistic Fair Clustering", in paper mode. */
export async function benchmarkBalancePaper(data: string): Promise<boolean> {
  const largest: Table = {};
  let passed = true;
  for (const setting of await loadPaperSettings(data)) {
    const rows: PaperRow[] = [];
    for (const k of CLUSTER_COUNTS) rows.push(await paperRow(setting, k));
    console.log(
      `${setting.name}. Violations are divided by the range, and the price is of rooted costs.`,
    );
    console.table(Object.fromEntries(rows.map((row, at) => [`k = ${CLUSTER_COUNTS[at]}`, row])));
    const most = (column: Exclude<keyof PaperRow, 'verified'>): number =>
      Math.max(...rows.map((row) => row[column]));
    largest[setting.name] = {
      violation: most('violation'),
      'published violation': PUBLISHED_VIOLATION,
      'plain violation': most('plain violation'),
      price: most('price'),
      'published price': setting.price,
    };
    passed &&= rows.every(({ verified }) => verified);
  }
  console.log('The largest over all k, beside the limits that the paper reports:');
  console.table(largest);
  return passed;
}

interface PaperRow {
  readonly violation: number;
  readonly 'plain violation': number;
  readonly price: number;
  readonly seconds: number;
  readonly verified: boolean;
}

async function paperRow(setting: Setting, k: number): Promise<PaperRow> {
  const options = { ...setting.attributes, k, delta: DELTA, solver: highs() };
  const result = await timed(() => balance(setting.space, { ...options, guarantee: 'paper' }));
  const audit = auditResult(result, setting);
  const plain = result.measures.map(
    ({ name, plainViolation }) => plainViolation / (audit.measures.get(name)?.range ?? NaN),
  );
  return {
    violation: rounded(audit.violation, 3),
    'plain violation': rounded(Math.max(...plain), 1),
    price: rounded(Math.sqrt(result.cost / result.baselineCost), 4),
    seconds: rounded(result.seconds),
    verified: audit.passed,
  };
}

/**
 * The default mode at k = 10, with free centers and with the plain centers fixed. Free centers
 * must not cost more.
 */
export async function benchmarkBalanceStrict(data: string): Promise<boolean> {
  const settings = [
    ...(await loadPaperSettings(data)),
    await loadSetting(data, 'Adult', { group: ['sex'] }),
    await loadSetting(data, 'Adult', { group: ['race'] }),
    await loadSetting(data, 'Adult', { group: ['race'] }, ['age']),
    await loadSetting(data, 'Adult', { group: ['sex', 'race'] }),
    await loadSetting(data, 'Creditcard', { group: ['EDUCATION'] }),
  ];
  const [freeTable, fixedTable]: Table[] = [{}, {}];
  let passed = true;
  for (const setting of settings) {
    const free = await strictRun(setting, { k: K });
    const fixed = await strictRun(setting, { centers: await plainCenters(setting) });
    const ratio = free.cost / fixed.cost;
    freeTable[setting.name] = { ...free.row, 'free / fixed cost': rounded(ratio, 4) };
    fixedTable[setting.name] = {
      ...fixed.row,
      'cost / LP bound': rounded(fixed.cost / fixed.bound, 4),
    };
    const isNoDearer = ratio <= 1 + COST_TOLERANCE;
    if (!isNoDearer) console.log(`${setting.name}: free centers cost more than fixed ones.`);
    passed &&= free.passed && fixed.passed && isNoDearer;
  }
  console.log('Free centers:');
  console.table(freeTable);
  console.log('The plain centers, fixed:');
  console.table(fixedTable);
  return passed;
}

async function strictRun(
  setting: Setting,
  centers: { k: number } | { centers: (readonly number[])[] },
): Promise<{ row: Table[string]; cost: number; bound: number; passed: boolean }> {
  const options = { ...setting.attributes, ...centers, delta: DELTA, solver: highs() };
  const result = await timed(() => balance(setting.space, options));
  const { violation, clusters, passed } = auditResult(result, setting);
  const { cost, baselineCost, seconds, lp } = result;
  const row = {
    violation: rounded(violation, 6),
    clusters,
    seconds: rounded(seconds),
    cost: rounded(cost, 1),
    price: rounded(cost / baselineCost, 4),
    verified: passed,
  };
  return { row, cost, bound: lp.lowerBound, passed };
}

async function plainCenters({ space }: Setting): Promise<(readonly number[])[]> {
  const { centers } = await cluster(space, { k: K });
  return centers.map(({ coordinates }) => coordinates ?? []);
}

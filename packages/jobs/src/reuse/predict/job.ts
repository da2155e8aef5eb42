import { labelPieces, type Output, type Points, predictionPieces } from '@io/data/portable';
import { asJson, type Done, failureOf } from '../../contracts/job';
import { mayBeLarge } from '../../instance/fit';
import { loadNewRows } from '../../instance/new-rows';
import { placesOfRows } from '../../instance/places';
import { checkFiles } from '../../instance/reader';
import { defineJob } from '../../options/check';
import { choice, column, outputPath, table, withDefault } from '../../options/kinds';
import { PASSES } from '../../options/passes';
import { READING } from '../../options/reading';
import { INPUT } from '../../options/shared';
import { isGeoJson, labelsOutput, requirePlaces } from '../../problem/labels';
import { type Prediction, predictRows } from '../../problem/prediction';
import { filesOf, loadResult, RESULT_INPUT } from '../../reopen/locate';
import { makerOf } from '../../reopen/reopen';
import { aligned, decimal, under } from '../../text/format';
import { clustersText } from './words';

export interface Predicted extends Pick<Prediction, 'rule' | 'carried' | 'lost'> {
  readonly ids: string[];
  /** An index into the result's centers for each row, or -1. */
  readonly labels: number[];
  /** For a result of `community`: 1 for the rows that its promise covers. */
  readonly in_ball?: number[];
}

const POINTS = table(
  'a table of new rows, with the same columns as the original one (optional with --distances)',
);

const NOTES = `
Unless you name an output file, the rows are printed as CSV with their clusters.

Examples:
  fairclust predict result.json newcomers.csv --labels clusters.csv
  fairclust predict depots.json --distances new-roads.csv`;

export const job = defineJob('predict', {
  summary: 'Assign new rows to the clusters of a saved result',
  notes: NOTES,
  inputs: {
    ...RESULT_INPUT,
    '[points]': POINTS.help,
  },
  options: {
    id: column(
      'the column that names each row (default: the same as in the result, or else the row number)',
    ),
    missing: withDefault(
      choice(
        'rule',
        'whether a row that lacks a needed value stops the run (error) or is left out (drop)',
        // A result does not store the means that would fill a gap.
        ['error', 'drop'],
      ),
      'error',
    ),
    distances: table(
      'a file of distances from the new rows to the centers, if the result was made from distances',
    ),
    distanceColumns: INPUT.distanceColumns,
    ...READING,
    ...PASSES,
    labels: outputPath(
      'save the new rows with a cluster column to this .csv, .parquet or .geojson file',
    ),
    out: outputPath(
      'save the ids, their clusters and the promises that still hold to this JSON file (a .csv name acts as --labels)',
    ),
  },
  json: 'print the ids, their clusters and the promises that still hold as JSON',
  async run(
    [result, given],
    { labels: labelsPath, out, ...options },
    host,
  ): Promise<Done<Predicted>> {
    const tables = {
      points: POINTS.check('points', given),
      distances: options.distances,
    };
    await checkFiles(host, [result, ...Object.values(tables)], []);
    const loaded = await loadResult(host, result, true);
    const { stored } = loaded;
    const paths = [labelsPath, out].filter((path) => path !== undefined);
    await checkFiles(host, filesOf(host, loaded, tables), paths);
    const passed =
      (await mayBeLarge(host, tables.points, options)) &&
      (await (
        await import('./in-passes')
      ).predictIfLarge<Predicted>(host, stored, tables.points, {
        ...options,
        labels: labelsPath,
        out,
      }));
    if (passed) return passed;
    const { predictor } = await makerOf(stored);
    const rows = await loadNewRows(
      host,
      stored,
      tables,
      options,
      predictor.rolesOf?.(stored) ?? {},
    );
    const prediction = await predictRows(predictor, stored, rows);
    const { points } = rows;
    const { labels, figures, warnings } = prediction;
    const places = isGeoJson(labelsPath)
      ? requirePlaces(
          host,
          'labels',
          await placesOfRows(points, stored.options.metric === 'haversine'),
        )
      : undefined;
    const outputs = paths.map((path): Output =>
      path === labelsPath || /\.[ct]sv$/i.test(path)
        ? labelsOutput(host, path, { points, places }, labels, figures)
        : { path, pieces: predictionPieces(points, prediction) },
    );
    const failure = paths.length > 0 ? await failureOf(host.files.write(outputs)) : undefined;
    const summary = (): string => summaryOf(points, prediction, failure ? [] : paths);
    return {
      ...asJson(() => predictionPieces(points, prediction)),
      verdict: 'success',
      text: () => (paths.length > 0 ? [summary()] : labelPieces(points, labels, ',', figures)),
      remarks: (isJson) => (isJson || paths.length > 0 ? [] : [summary().trimEnd()]),
      warnings,
      failure,
    };
  },
});

function summaryOf(
  points: Points,
  { labels, rule, carried, lost }: Prediction,
  written: readonly string[],
): string {
  const sizes = new Map<number, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const clusters = clustersText([...sizes].sort(([one], [other]) => one - other));
  return aligned([
    ['Rows', `${decimal(points.count)}: ${clusters}`],
    ['Assigned by', rule],
    ...under('Carries over', carried),
    ...under('Does not carry over', lost),
    ...under('Wrote', written),
  ]);
}

import { InputError } from '@core/runtime';
import { jsonPieces } from '@io/data/portable';
import { asJson, type Done } from '../../contracts/job';
import { clusterName } from '../../instance/names';
import { rowCounts } from '../../instance/sizes';
import { defineJob } from '../../options/check';
import { describedColumns } from '../../profiles/columns';
import { traitsOf } from '../../profiles/traits';
import { loadResult, locateInputs, MOVED, RESULT_INPUT } from '../../reopen/locate';
import { misreadText } from '../../reopen/misread';
import { reopen } from '../../reopen/reopen';
import { aligned, decimal } from '../../text/format';
import { profileText } from '../../words/profiles';

export interface Profiles {
  /** Those that have a row. */
  readonly clusters: {
    readonly label: number;
    readonly rows: number;
    /** Its strongest traits, as the summary words them. */
    readonly text: string;
    /** The strongest first. */
    readonly traits: {
      readonly column: string;
      /** Null for the mean of a number. */
      readonly category: string | null;
      /** The mean or the share in the cluster, and among all rows. */
      readonly own: number;
      readonly whole: number;
    }[];
  }[];
}

const NOTES = `
It describes the result's labels as they are. To check them, use verify.

Examples:
  fairclust profile result.json
  fairclust profile result.json --json`;

export const job = defineJob('profile', {
  summary: 'Say what sets each cluster of a saved result apart',
  notes: NOTES,
  inputs: RESULT_INPUT,
  options: MOVED,
  json: 'print every trait as JSON',
  async run([result], moved, host): Promise<Done<Profiles>> {
    const loaded = await loadResult(host, result);
    const { stored, name } = loaded;
    if (stored.command === 'lottery')
      throw new InputError(
        `${name} is a lottery, whose clusters change with each draw. Use report to see how it serves its rows.`,
      );
    const { inputs, misread } = await reopen(host, stored, await locateInputs(host, loaded, moved));
    const audit = stored.command === 'audit' ? stored.audit : undefined;
    const sizes = rowCounts(stored);
    const used = [...sizes.keys()].filter((label) => sizes[label] > 0);
    const clusters = traitsOf(
      describedColumns(inputs, audit?.column),
      Int32Array.from(stored.labels),
      used,
      inputs.weight?.values,
    ).map((traits, at) => ({
      label: used[at],
      rows: sizes[used[at]],
      text: profileText(traits) || 'nothing stands out',
      traits: traits.map(({ column, category, own, whole }) => ({ column, category, own, whole })),
    }));
    return {
      ...asJson(() => jsonPieces({ clusters })),
      verdict: 'success',
      text: () => [
        aligned([
          ['Cluster', 'Rows', 'Profile, with the figures of all rows in brackets'],
          ...clusters.map((it) => [clusterName({ audit }, it.label), decimal(it.rows), it.text]),
        ]),
      ],
      warnings: misread.size > 0 ? [misreadText(misread)] : [],
    };
  },
});

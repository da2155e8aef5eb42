// R's write.table gives every row a name, and the header no cell above them.
import { looksLikeNumber } from '../cells';
import { type Batches, isBlank, type Row } from './grid';

const SAMPLE_ROWS = 60;

/**
 * Adds that cell if the first rows show that it is lacking. `isQuoted` says that their lines start
 * with a quote. `onAdded` hears of the header's line.
 */
export async function* withRowNames(
  batches: Batches,
  delimiter: string,
  isQuoted: boolean,
  onAdded: (line: number) => void,
): Batches {
  try {
    let first: Row[] = [];
    while (first.length < SAMPLE_ROWS) {
      const batch = await batches.next();
      if (batch.done) break;
      first = first.concat(batch.value);
    }
    const header = fullHeader(first.slice(0, SAMPLE_ROWS), delimiter, isQuoted);
    if (header) onAdded(header.line);
    yield first.map((row) => (row.line === header?.line ? header : row));
    yield* batches;
  } finally {
    await batches.return(undefined);
  }
}

function fullHeader(rows: readonly Row[], delimiter: string, isQuoted: boolean): Row | undefined {
  const [header, ...below] = rows.filter(({ cells }) => !isBlank(cells));
  if (below.length === 0 || header.cells.includes('')) return undefined;
  const width = header.cells.length;
  const names = below.map(({ cells }) => cells[0]);
  const isOneShort =
    below.every(({ cells }) => cells.length === width + 1 && cells[0] !== '') &&
    below.some(({ cells }) => cells[width] !== '') &&
    new Set(names).size === names.length;
  // A title stands above names and not numbers, and a bare comma may be a decimal one.
  const firstWithNumber = below.findIndex(({ cells }) => cells.some(looksLikeNumber));
  const isAboveData = firstWithNumber === 0 || (firstWithNumber < 0 && isQuoted && width > 1);
  if (!isOneShort || !isAboveData || (delimiter === ',' && !isQuoted)) return undefined;
  const areIds =
    names.some((name) => !/^\d+$/.test(name)) && !header.cells.some((name) => /^id$/i.test(name));
  return { ...header, cells: [areIds ? 'id' : '', ...header.cells] };
}

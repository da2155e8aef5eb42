import { startOf } from '../forms/decode';
import { tableFormatOf } from '../forms/open';
import type { Format } from '../settings';
import type { Source } from '../source';
import { columnsOf } from '../table';
import { EDGE_COLUMNS } from './edges';

const SAMPLE_CHARACTERS = 1024;

const TSPLIB_START = /^(?:NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE)\s*:/i;
const TSPLIB_KEYWORD = /^\s*(?:DIMENSION|EDGE_WEIGHT_TYPE)\s*:/im;
/** A line that starts with 0 is that of a matrix. */
const THREE_WHOLE_NUMBERS = /^0*[1-9]\d*\s+\d+\s+\d+$/;
/** A third column named distance or cost could as well be that of a long table. */
const EDGE_LENGTHS = ['length', 'weight'];

/**
 * The format in a file's settings, or else the one that its name or its first lines show; `csv` if
 * they show none. With `hasColumns`, the user has named columns of it, so it is a plain table.
 */
export async function guessFormat(source: Source, hasColumns = false): Promise<Format> {
  if (source.settings.format) return source.settings.format;
  if (hasColumns) return tableFormatOf(source);
  const name = source.name.replace(/\.gz$/i, '');
  if (/\.tsp$/i.test(name)) return 'tsplib';
  if (/\.(?:edges|edgelist)$/i.test(name)) return 'edges';
  if (/\.pmed$/i.test(name)) return 'pmed';
  const form = await tableFormatOf(source);
  if (form === 'csv') {
    const start = await startOf(source, ({ length }) => length >= SAMPLE_CHARACTERS);
    const firstLine = start.split('\n', 1)[0].trim();
    if (TSPLIB_START.test(firstLine) && TSPLIB_KEYWORD.test(start)) return 'tsplib';
    if (THREE_WHOLE_NUMBERS.test(firstLine) && !/\.[ct]sv$/i.test(name)) return 'pmed';
  }
  return isEdgeHeader((await columnsOf(source)).join(',')) ? 'edges' : form;
}

function isEdgeHeader(line: string): boolean {
  const names = line.toLowerCase().match(/[^\s",;|]+/g) ?? [];
  return (
    names.length === 3 &&
    [EDGE_COLUMNS[0], EDGE_COLUMNS[1], EDGE_LENGTHS].every((known) =>
      names.some((name) => known.includes(name)),
    )
  );
}

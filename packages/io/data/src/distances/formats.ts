import { decode } from '../decode';
import type { Source } from '../source';
import { EDGE_COLUMNS } from './edges';

export const FORMATS = ['csv', 'pmed', 'tsplib', 'edges'] as const;
export type Format = (typeof FORMATS)[number];

const SAMPLE_CHARACTERS = 1024;

const TSPLIB_START = /^(?:NAME|TYPE|COMMENT|DIMENSION|EDGE_WEIGHT_TYPE)\s*:/i;
const TSPLIB_KEYWORD = /^\s*(?:DIMENSION|EDGE_WEIGHT_TYPE)\s*:/im;
const THREE_WHOLE_NUMBERS = /^\d+\s+\d+\s+\d+$/;
/** A third column named distance or cost could as well be that of a long table. */
const EDGE_LENGTHS = ['length', 'weight'];

/** The format that a file's name or its first lines show; `csv` if they show none. */
export async function guessFormat(source: Source): Promise<Format> {
  const { name } = source;
  if (/\.tsp$/i.test(name)) return 'tsplib';
  if (/\.(?:edges|edgelist)$/i.test(name)) return 'edges';
  if (/\.pmed$/i.test(name)) return 'pmed';
  const start = (await startOf(source)).replace(/^\s*"?sep=.*/i, '').trimStart();
  const firstLine = start.split('\n', 1)[0].trim();
  if (TSPLIB_START.test(firstLine) && TSPLIB_KEYWORD.test(start)) return 'tsplib';
  if (THREE_WHOLE_NUMBERS.test(firstLine) && !/\.[ct]sv$/i.test(name)) return 'pmed';
  return isEdgeHeader(firstLine) ? 'edges' : 'csv';
}

async function startOf(source: Source): Promise<string> {
  let start = '';
  for await (const piece of decode(source)) {
    if (start.length < SAMPLE_CHARACTERS) start += piece;
    // A pipe can be read again only once it has been read to its end.
    else if (!source.isPipe) break;
  }
  return start;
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

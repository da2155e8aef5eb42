// What the page takes. A tab has far less memory than the command line, and no work folder.
export const MOST_MEGABYTES = 50;
export const MOST_ROWS = 100_000;
/** Several fields offer every column. */
export const MOST_COLUMNS = 1000;

const [rows, columns] = [MOST_ROWS, MOST_COLUMNS].map((most) => most.toLocaleString('en-US'));
export const LIMIT_TEXT = `${rows} rows, ${columns} columns and ${MOST_MEGABYTES} MB`;

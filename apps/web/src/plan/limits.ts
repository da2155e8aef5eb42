// What the page takes. A tab has far less memory than the command line, and no work folder.
export const MOST_MEGABYTES = 50;
export const MOST_ROWS = 100_000;

export const LIMIT_TEXT = `${MOST_ROWS.toLocaleString('en-US')} rows and ${MOST_MEGABYTES} MB`;

// Users' text stays text, in a terminal and in a shell.

/** Control characters other than the line end, and those that reverse the direction of text. */
const CONTROLS = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text that a terminal shows rather than obeys. In JSON it still means the same. */
export function harmless(text: string): string {
  return text.replace(CONTROLS, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** One word for a POSIX shell, on one line, that `harmless` leaves as it is. */
export function shellWord(text: string): string {
  if (harmless(text) === text && !text.includes('\n')) return `'${text.replaceAll("'", `'\\''`)}'`;
  const escaped = text.replace(/[^\w :=.-]/gu, (mark) =>
    Array.from(
      new TextEncoder().encode(mark),
      (byte) => `\\x${byte.toString(16).padStart(2, '0')}`,
    ).join(''),
  );
  return `$'${escaped}'`;
}

// Dates and times as ISO 8601 text, which no reader takes for a number.

export const DAY_MILLISECONDS = 86_400_000;

/** With no zone, no time at midnight, and no fraction of a second unless there is one. */
export function dateText(date: Date): string {
  return (date.toJSON() ?? '').replace(/T00:00:00.000Z$|\.000Z$|Z$/, '');
}

/** From nanoseconds since 1970. */
export function instantText(nanoseconds: bigint): string {
  const day = 86_400_000_000_000n;
  const time = ((nanoseconds % day) + day) % day;
  const date = dateText(new Date(Number((nanoseconds - time) / 1_000_000n)));
  return time === 0n || date === '' ? date : `${date}T${timeText(time)}`;
}

/** From nanoseconds since midnight. */
export function timeText(nanoseconds: bigint): string {
  const seconds = nanoseconds / 1_000_000_000n;
  const clock = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n];
  const fraction = `${nanoseconds % 1_000_000_000n}`.padStart(9, '0').replace(/(?:000)+$/, '');
  return clock.map((part) => `${part}`.padStart(2, '0')).join(':') + (fraction && `.${fraction}`);
}

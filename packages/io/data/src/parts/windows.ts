import type { Source } from '../source';

/**
 * Room for bytes that other threads can read with no copy. Two rooms take turns, so that one is filled
 * while the other is read: shared memory is freed too late to take a new one each time.
 */
export function windowsFor({ settings: { executor } }: Source): (length: number) => Uint8Array {
  const rooms: Uint8Array[] = [new Uint8Array(0), new Uint8Array(0)];
  return (length) => {
    rooms.reverse();
    if (length > rooms[0].length) {
      // The next may well be a little longer.
      const fresh = new Uint8Array(length + (length >> 3));
      rooms[0] = executor?.share?.(fresh) ?? fresh;
    }
    return rooms[0].subarray(0, length);
  };
}

import { createHash } from 'node:crypto';
import type { Source } from '../source';

const CHUNK_BYTES = 65_536;

export const native: Source['native'] = {
  sha256Of(pieces) {
    const hash = createHash('sha256');
    for (const piece of pieces) hash.update(piece);
    return hash.digest('hex');
  },

  // Unlike the web's, it takes files that were joined, or padded at the end.
  async *gunzip(packed) {
    const { pipeline, Readable } = await import('node:stream');
    const { createGunzip } = await import('node:zlib');
    // A failure of either stream comes out of the loop, so the callback has nothing to do.
    yield* pipeline(
      Readable.from(packed, { highWaterMark: 1 }),
      createGunzip({ chunkSize: CHUNK_BYTES }),
      () => {},
    );
  },
};

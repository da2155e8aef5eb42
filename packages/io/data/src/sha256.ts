/*! Bundles may hold SHA-256 from noble-hashes, MIT licence, Copyright (c) 2022 Paul Miller. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

/** The web's own SHA-256 takes no pieces, and must be awaited. */
export function sha256Of(pieces: Iterable<string | Uint8Array>): string {
  const hash = sha256.create();
  const encoder = new TextEncoder();
  for (const piece of pieces)
    hash.update(typeof piece === 'string' ? encoder.encode(piece) : piece);
  return bytesToHex(hash.digest());
}

import { withRoom } from './growing';

/**
 * Numbers distinct texts from 0, in order of appearance. It lives in typed arrays: a Map of
 * millions of ids takes several times the memory, and its keys keep the whole file's text alive.
 */
export class Dictionary {
  size = 0;
  private characters = new Uint16Array(64);
  private starts = new Int32Array(16);
  private hashes = new Int32Array(16);
  /** Open addressing. A slot holds a code plus 1, or 0 if it is free. */
  private slots = new Int32Array(16);

  /** The code of `text`, which is the former `size` if it is new. */
  add(text: string): number {
    const hash = hashOf(text);
    const slot = this.slotOf(text, hash);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    const code = this.size++;
    const start = this.starts[code];
    this.characters = withRoom(this.characters, start + text.length);
    for (let at = 0; at < text.length; at++) this.characters[start + at] = text.charCodeAt(at);
    this.starts = withRoom(this.starts, code + 2);
    this.starts[code + 1] = start + text.length;
    this.hashes = withRoom(this.hashes, code + 1);
    this.hashes[code] = hash;
    this.slots[slot] = code + 1;
    if (2 * this.size > this.slots.length) this.spreadOut();
    return code;
  }

  /** -1 if `text` was never added. */
  codeOf(text: string): number {
    return this.slots[this.slotOf(text, hashOf(text))] - 1;
  }

  textOf(code: number): string {
    let text = '';
    for (let at = this.starts[code]; at < this.starts[code + 1]; at++) {
      text += String.fromCharCode(this.characters[at]);
    }
    return text;
  }

  /** In the order of their codes. */
  texts(): string[] {
    return Array.from({ length: this.size }, (_, code) => this.textOf(code));
  }

  private slotOf(text: string, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const code = this.slots[slot] - 1;
      if (code < 0 || (this.hashes[code] === hash && this.textOf(code) === text)) return slot;
    }
  }

  private spreadOut(): void {
    this.slots = new Int32Array(2 * this.slots.length);
    const mask = this.slots.length - 1;
    for (let code = 0; code < this.size; code++) {
      let slot = this.hashes[code] & mask;
      while (this.slots[slot] > 0) slot = (slot + 1) & mask;
      this.slots[slot] = code + 1;
    }
  }
}

/** FNV-1a, with the high bits folded into the low ones that choose the slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

import { instantiate, kernelModule, type Kernels } from './kernels';

type Kind =
  Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor | Uint8ArrayConstructor;
type Layout = Readonly<Record<string, readonly [kind: Kind, length: number]>>;

/** Zeroed arrays in memory that the kernels can reach. An array's `byteOffset` is its address. */
export interface Arena<Arrays extends Layout> {
  readonly arrays: { readonly [Name in keyof Arrays]: Arrays[Name][0]['prototype'] };
  readonly kernels: Kernels;
  /** Hands the memory to the next borrower. */
  release(): void;
}

const PAGE_BYTES = 65_536;
const LINE_BYTES = 64;
/** Addresses are passed as signed numbers. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** Such memory never shrinks, so a larger one is left to the garbage collector. */
const MOST_KEPT_BYTES = 64 * 2 ** 20;

const spare: ReturnType<typeof instantiate>[] = [];
/** Once address space has been refused, asking again would only force more collections. */
let isRefused = false;

export function hasSimd(): boolean {
  return kernelModule() !== null && !isRefused;
}

/** Null if there is no SIMD or no room, and the caller must use its plain loop. */
export function borrowArena<Arrays extends Layout>(layout: Arrays): Arena<Arrays> | null {
  let bytes = 0;
  const places = Object.entries(layout).map(([name, [kind, length]]) => {
    const start = bytes;
    bytes += LINE_BYTES * Math.ceil((kind.BYTES_PER_ELEMENT * length) / LINE_BYTES);
    return { name, kind, length, start };
  });
  const instance = bytes <= MOST_BYTES ? instanceWith(bytes) : null;
  if (!instance) return null;
  const { buffer } = instance.memory;
  new Uint8Array(buffer, 0, bytes).fill(0);
  const arrays = places.map(({ name, kind, length, start }) => [
    name,
    new kind(buffer, start, length),
  ]);
  return {
    arrays: Object.fromEntries(arrays) as Arena<Arrays>['arrays'],
    kernels: instance.kernels,
    release() {
      if (buffer.byteLength <= MOST_KEPT_BYTES && spare.length < 2) spare.push(instance);
    },
  };
}

function instanceWith(bytes: number): ReturnType<typeof instantiate> | null {
  const module = kernelModule();
  if (!module || isRefused) return null;
  try {
    const instance = spare.pop() ?? instantiate(module);
    const missing = bytes - instance.memory.buffer.byteLength;
    if (missing > 0) instance.memory.grow(Math.ceil(missing / PAGE_BYTES));
    return instance;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    isRefused = bytes <= MOST_KEPT_BYTES;
    return null;
  }
}

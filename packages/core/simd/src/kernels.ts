import { BINARY } from '../generated/binary';

/** Takes addresses in its arena, counts and factors, as its source in the folder `assembly` describes. */
type Kernel = (...numbers: number[]) => void;

export type Kernels = Readonly<
  Record<
    | 'distanceTable'
    | 'undercut'
    | 'cheapestCenters'
    | 'cheapestTwo'
    | 'sumByNearest'
    | 'stepRows'
    | 'stepDuals'
    | 'takePoints'
    | 'siftPoints',
    Kernel
  >
>;

export interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/** The little that is used of the API, so that no package needs the DOM's types. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

let compiled: object | null | undefined;

/** Null where WebAssembly or its SIMD is missing or forbidden. */
export function kernelModule(): object | null {
  try {
    if (compiled !== undefined) return compiled;
    compiled = new WebAssembly.Module(Uint8Array.from(atob(BINARY), (mark) => mark.charCodeAt(0)));
  } catch {
    compiled = null;
  }
  return compiled;
}

export function instantiate(module: object): { kernels: Kernels; memory: Memory } {
  const memory = new WebAssembly.Memory({ initial: 1 });
  return { kernels: new WebAssembly.Instance(module, { env: { memory } }).exports, memory };
}

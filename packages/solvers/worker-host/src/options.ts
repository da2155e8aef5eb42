import { orNull, requireOptions, shape, type Shapes } from '@core/runtime';

export interface WorkerOptions {
  /** Where the package's `/worker` entry is, if a bundler has moved it. */
  readonly workerUrl?: URL;
}

const SHAPES: Shapes<WorkerOptions> = {
  workerUrl: orNull(
    shape(
      "a URL, such as new URL('worker.js', import.meta.url)",
      (value) => value instanceof URL || typeof value === 'string',
    ),
  ),
};

/** Validates the options of a solver's factory. */
export function workerUrlIn(solver: string, options: WorkerOptions): URL | undefined {
  requireOptions(solver, options, SHAPES);
  return options.workerUrl;
}

// All that needs no file system.
export { ingestLabels } from './given-labels';
export { ingest, type Manifest, type Wanted } from './ingest';
export { type Shelf, UNLABELLED } from './shelf';
export { standardScaling, type StoredRows, storedRows } from './stored-rows';

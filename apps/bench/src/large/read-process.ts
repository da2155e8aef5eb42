// Reads a file of blobs as the command line does, and nothing more.
import { readPoints } from '@io/data';
import { threadExecutor } from '@io/workers';

await readPoints(process.argv[2], {
  groups: [{ column: 'group', option: 'group', required: true }],
  executor: threadExecutor(),
});

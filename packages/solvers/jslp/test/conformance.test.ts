import { conformanceCases } from '@core/lp-model/conformance';
import { test } from 'vitest';
import { jslp } from '../src/index';

const solver = jslp();
for (const { name, run } of conformanceCases) test(name, () => run(solver));

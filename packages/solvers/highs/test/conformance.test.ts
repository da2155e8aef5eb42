import { conformanceCases } from '@core/lp-model/conformance';
import { test } from 'vitest';
import { highs } from '../src/index';

const solver = highs();
for (const { name, run } of conformanceCases) test(name, () => run(solver));

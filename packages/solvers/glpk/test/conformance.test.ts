import { conformanceCases } from '@core/lp-model/conformance';
import { test } from 'vitest';
import { glpk } from '../src/index';

const solver = glpk();
for (const { name, run } of conformanceCases) test(name, () => run(solver));

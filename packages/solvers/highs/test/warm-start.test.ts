import { Model, sum } from '@core/lp-model';
import { expect, test } from 'vitest';
import { highs } from '../src/index';

test('a session goes on from its last vertex when others are as good', async () => {
  const solver = highs();
  for (const favourite of [0, 1, 2]) {
    const model = new Model();
    const share = model.variables('share', 3);
    model.constraint('whole', sum(3, (at) => share.at(at)).equals(1));
    model.maximize(share.at(favourite));
    const session = solver.open(model);
    await session.solve();
    model.maximize(sum(3, (at) => share.at(at)));
    model.constraint('loose', model.variable('extra').plus(share.at(0)).atMost(2));
    expect((await session.solve()).solution.values[favourite]).toBe(1);
  }
});

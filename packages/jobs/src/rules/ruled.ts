import type { Clustering } from '@core/centers';
import type { Outcome } from '@io/data/portable';
import type { Measure, MeasureFigures, Rechecked, RuleReport } from '@search/engine';

/** An audit and teams have no plain clustering to stand beside. */
export type Measured = MeasureFigures & Partial<Measure>;
export type Report = Omit<Required<Rechecked>['rules'], 'measures'> &
  Partial<Omit<RuleReport, 'measures'>> & { readonly measures: readonly Measured[] };

/** A result under hard rules. */
export type Ruled = Omit<Clustering, 'objective'> &
  Pick<Outcome, 'objective' | 'audit'> &
  Pick<Rechecked, 'shares'> & { readonly rules?: Report };

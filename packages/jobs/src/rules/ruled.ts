import type { Clustering } from '@core/centers';
import type { UnderRules } from '@search/engine';

/** A result of cluster, balance or must-link. */
export type Ruled = Clustering & UnderRules;

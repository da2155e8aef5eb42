import type { Clustering } from '@core/centers';
import type { UnderRules } from '@search/engine';
import type { Costed } from '../words/costs';

/** A result of cluster, balance or must-link. */
export type Ruled = Omit<Clustering, 'objective'> & UnderRules & Costed;

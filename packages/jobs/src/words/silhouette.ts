import type { Silhouette } from '@core/centers';
import { counted } from '../text/format';

export const SILHOUETTE_MEANING = 'from -1 to 1; higher means clusters that stand farther apart';

export function silhouetteText({ value, sampled }: Silhouette): string {
  return `${value.toFixed(4)}${sampled ? `, sampled in ${counted(sampled, 'row')}` : ''} (${SILHOUETTE_MEANING})`;
}

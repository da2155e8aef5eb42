import type { MeasureFigures } from '@search/engine';
import type { Inputs } from '../instance/inputs';
import { decimal } from '../text/format';

/** A size, or a miss of a share's bound: in rows, or in weight. */
export function amountOf(amount: number, { weight }: Inputs, digits?: number): string {
  const shown = decimal(amount, digits);
  return `${shown} ${weight ? 'in weight' : shown === '1' ? 'row' : 'rows'}`;
}

/** A violation or its slack. That of a value is a total, and so also in the value's own units. */
export function missOf(amount: number, { kind, name }: MeasureFigures, inputs: Inputs): string {
  return amountOf(amount, inputs, 3) + (kind === 'value' ? ` × ${name}` : '');
}

import type { Options } from 'tsup';
import { library } from '../../tsup.base';

export default {
  ...library,
  dts: false,
  entry: ['src/main.ts', 'src/report-peak.ts'],
} satisfies Options;

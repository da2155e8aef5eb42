import type { Options } from 'tsup';
import { library } from '../../tsup.base';

export default {
  ...library,
  dts: false,
  entry: {
    main: 'src/main.ts',
    'read-process': 'src/large/read-process.ts',
    'report-peak': 'src/report-peak.ts',
    'trial-process': 'src/solvers/trial-process.ts',
    watchdog: 'src/solvers/watchdog.ts',
  },
} satisfies Options;

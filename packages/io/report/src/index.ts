export { renderReport } from './page';
export type {
  Balance,
  Clusters,
  Cost,
  Distances,
  Features,
  Load,
  LotterySet,
  Measure,
  Notice,
  Report,
  ReportedPromise,
  Separation,
  Service,
  SplitRow,
} from './types';

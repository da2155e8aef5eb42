export { renderReport } from './page';
export type {
  Balance,
  Clusters,
  Cost,
  Distances,
  Features,
  LotterySet,
  Measure,
  Notice,
  Report,
  ReportedPromise,
  Separation,
  Service,
} from './types';

export { renderReport } from './page';
export { loadLand } from './pictures/land';
export type {
  Groups,
  Trips,
  Balance,
  Clusters,
  Cost,
  Curves,
  Distances,
  Features,
  Listing,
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

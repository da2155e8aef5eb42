/** The jobs that solve a problem and store a result. Loading them all takes longer than a small run does. */
export const SOLVING_JOBS = {
  cluster: () => import('./cluster/job'),
  pairwise: () => import('./pairwise/job'),
  'must-link': () => import('./must-link/job'),
  community: () => import('./community/job'),
  balance: () => import('./balance/job'),
  lottery: () => import('./lottery/job'),
  determinize: () => import('./determinize/job'),
  continuous: () => import('./continuous/job'),
  cover: () => import('./cover/job'),
  teams: () => import('./teams/job'),
  audit: () => import('./audit/job'),
};

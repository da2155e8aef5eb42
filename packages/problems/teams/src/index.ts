export { recomputeTeams } from './outcome';
export { teams } from './teams';
export type { Likeness, TeamsOptions, TeamsResult } from './types';

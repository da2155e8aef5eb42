import { SOLVING_JOBS } from '../solving/list';

/** Every command, in the order of the help. Each loads only when it is asked for. */
export const JOBS = {
  ...SOLVING_JOBS,
  verify: () => import('../reuse/verify/job'),
  sample: () => import('../reuse/sample/job'),
  predict: () => import('../reuse/predict/job'),
  report: () => import('../reuse/report/job'),
  lp: () => import('../tools/lp/job'),
  solvers: () => import('../tools/solvers/job'),
};

export type JobName = keyof typeof JOBS;
export type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>['job'];

export function isJobName(name: unknown): name is JobName {
  return typeof name === 'string' && Object.hasOwn(JOBS, name);
}

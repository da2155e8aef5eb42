import type { Platform } from '../contracts/host';
import { SOLVING_JOBS } from '../solving/list';
import type { Plan } from '../tools/sweep/points';

/** Every command, in the order of the help. Each loads only when it is asked for. */
export const JOBS = {
  ...SOLVING_JOBS,
  sweep: () => import('../tools/sweep/job'),
  verify: () => import('../reuse/verify/job'),
  sample: () => import('../reuse/sample/job'),
  predict: () => import('../reuse/predict/job'),
  profile: () => import('../reuse/profile/job'),
  report: () => import('../reuse/report/job'),
  worker: () => import('../tools/worker/job'),
  lp: () => import('../tools/lp/job'),
  solvers: () => import('../tools/solvers/job'),
};

export type JobName = keyof typeof JOBS;
export type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>['job'];

export function isJobName(name: unknown): name is JobName {
  return typeof name === 'string' && Object.hasOwn(JOBS, name);
}

/** For a thread that helps with a sweep: runs any of the points of a `CrewWork`'s plan. */
export async function helperRunner(
  plan: unknown,
  platform: Platform,
): Promise<(point: number) => Promise<unknown>> {
  return (await import('../tools/sweep/points')).helperRunner(plan as Plan, platform);
}

import { helperRunner } from '@fairclust/jobs';
import { serveCrew } from '@io/workers';
import { node } from '../platform';

await serveCrew((plan) => helperRunner(plan, node));

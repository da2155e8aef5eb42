import { type Answer, type Ask, isInterruption } from './backend';
import { directionsOf, dualBound, dualOf, isImprovingRay } from './duality';
import { withImpliedBounds } from './dust';
import { findViolation } from './feasibility';
import {
  largestMagnitude,
  type LinearProgram,
  objectiveAt,
  signOf,
  withoutObjective,
} from './program';
import { NOISE_TOLERANCE, OPTIMALITY_TOLERANCE, ROUNDING_TOLERANCE } from './tolerances';

/**
 * Backs an LP's answer that cannot be taken on trust with a certificate: duals for "optimal",
 * a Farkas combination of rows for "infeasible", a point and a ray for "unbounded". The back end
 * finds the certificate, but it is checked here. A claim without one becomes numerical trouble.
 */
export async function certify(
  program: LinearProgram,
  claim: Answer,
  ask: Ask,
  isOrdinary: boolean,
): Promise<Answer> {
  if (isInterruption(claim.status)) return claim;
  if (claim.status === 'optimal') return proveOptimal(program, claim, ask, isOrdinary);
  if (claim.status === 'unbounded') return proveUnbounded(program, ask);
  const infeasible = await proveInfeasible(program, ask);
  const mayBeUnbounded = claim.status !== 'infeasible' && infeasible.status === 'numerical-trouble';
  return mayBeUnbounded ? proveUnbounded(program, ask) : infeasible;
}

async function proveOptimal(
  program: LinearProgram,
  claim: Answer,
  ask: Ask,
  isOrdinary: boolean,
): Promise<Answer> {
  const { values } = claim;
  if (!values) return claim;
  if (findViolation(program, values)) {
    return { status: 'numerical-trouble', detail: 'its solution breaks the model' };
  }
  if (claim.duals && closesGap(program, values, claim.duals, isOrdinary)) return claim;
  const dual = dualOf(program);
  const answer = await ask(dual.program);
  const duals = answer.values && dual.dualsFrom(answer.values);
  if (duals && closesGap(program, values, duals, isOrdinary)) return { ...claim, duals };
  return { ...unproven('optimal', answer), values };
}

function closesGap(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
  isOrdinary: boolean,
): boolean {
  // The constant is left out, since a large one would hide any gap.
  const terms = { ...withImpliedBounds(program), constant: 0 };
  const objective = objectiveAt(terms, values);
  // Duals carry rounding errors from the largest cost. Among extreme numbers these may matter.
  const noise = isOrdinary ? NOISE_TOLERANCE * largestMagnitude(program.costs) : 0;
  const gap = Math.abs(objective - dualBound(terms, duals, noise).bound);
  return gap <= OPTIMALITY_TOLERANCE * Math.max(1, Math.abs(objective)) + noise * duals.length;
}

async function proveInfeasible(program: LinearProgram, ask: Ask): Promise<Answer> {
  // With no objective every feasible point is worth 0, so a bound beyond 0 means there is none.
  const constraints = withoutObjective(program);
  const dual = dualOf(constraints, 1);
  const answer = await ask(dual.program);
  if (answer.values) {
    const { bound, size } = dualBound(constraints, dual.dualsFrom(answer.values));
    if (signOf(program) * bound > ROUNDING_TOLERANCE * size) return { status: 'infeasible' };
  }
  return unproven('infeasible', answer);
}

async function proveUnbounded(program: LinearProgram, ask: Ask): Promise<Answer> {
  const point = await ask(withoutObjective(program));
  if (!point.values || findViolation(program, point.values)) return unproven('unbounded', point);
  const directions = directionsOf(program);
  const ray = await ask(directions);
  if (ray.values && isImprovingRay(directions, ray.values)) return { status: 'unbounded' };
  return unproven('unbounded', ray);
}

function unproven(claim: string, { status, detail }: Answer): Answer {
  if (isInterruption(status)) return { status, detail };
  return { status: 'numerical-trouble', detail: `its claim of "${claim}" could not be proven` };
}

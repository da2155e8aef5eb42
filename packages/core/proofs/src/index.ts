export { boxPass, type Searched, searchBoxes } from './boxes';
export { checkProof } from './check';
export { type Cloud, eigenOf, projected, scatterOf } from './cloud';
export { boundOfBlocks, type Field, fieldOf } from './free';
export { type Range, rangesOf, roundsFor, tighten } from './limits';
export { bestProof, type Block, type Proof, proofOf } from './proof';
export {
  costsAt,
  type Limit,
  type Places,
  type Statement,
  type Total,
  weightsOf,
} from './statement';
export { inOrder, nearOrder } from './order';

export { distanceTable } from './distances';
export { stepDuals, stepRows } from './halpern';
export { sumByNearest } from './lloyd';
export { cheapestCenters } from './pricing';
export { cheapestTwo } from './rivals';
export { siftPoints } from './sieve';
export { takePoints } from './takes';
export { undercut } from './undercut';

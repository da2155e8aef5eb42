export { distanceTable } from './distances';
export { stepDuals, stepRows } from './halpern';
export { sumByNearest } from './lloyd';
export { cheapestCenters } from './pricing';
export { undercut } from './undercut';

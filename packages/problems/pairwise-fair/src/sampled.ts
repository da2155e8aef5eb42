import type { Clustering } from '@core/centers';
import type { Space } from '@core/metric';
import type { Run } from '@core/runtime';
import type { Balls } from './balls';
import { drawClustering } from './draw';
import { distanceWork, spreadingStride, spreadRows } from './effort';
import type { SampledFigures } from './types';

/** The paper's communities have this share of the plain radius. */
const COMMUNITY_SHARE = 1 / 4;
/** The steps to spend on finding communities, and the members to hold in all. */
const SEARCH_WORK = 1e8;
const MOST_MEMBERS = 1e6;

const DRAWS_WORK = 3e8;
const MOST_DRAWS = 1000;
/** Moving the centers takes about as long as this many distances a row. */
const RECENTERING_WORK = 50;

interface Community {
  readonly row: number;
  readonly members: Int32Array;
  /** Summed over the draws. */
  pieces: number;
}

/** The mean radius and the most broken community. The result's own draw is the first, and the only one of a stopped run. */
export async function sampleFigures(
  balls: Balls,
  first: Pick<Clustering, 'centers' | 'labels' | 'cost'>,
  plainRadius: number,
  asked: number | undefined,
  run: Run,
): Promise<SampledFigures> {
  const { space } = balls.problem;
  const communityRadius = COMMUNITY_SHARE * plainRadius;
  const stride = spreadingStride(space.size);
  const communities = await findCommunities(space, communityRadius, stride, run);
  const wanted = asked ?? affordableDraws(balls, communities);
  const random = run.random.fork('sampled');
  let draws = 0;
  let radii = 0;
  do {
    const { centers, labels, cost } = draws === 0 ? first : drawClustering(balls, random);
    addPieces(communities, labels, centers.length);
    radii += cost;
  } while (
    ++draws < wanted &&
    (await run.checkpoint({ phase: 'sampling draws', fraction: draws / wanted }))
  );
  const { row, members, pieces } = communities.reduce((worst, other) =>
    other.pieces > worst.pieces ? other : worst,
  );
  return {
    draws,
    meanRadius: radii / draws,
    communityRows: { count: communities.length, stride },
    communityRadius,
    worstCommunity: { row, size: members.length, meanPieces: pieces / draws },
  };
}

async function findCommunities(
  space: Space,
  radius: number,
  stride: number,
  run: Run,
): Promise<Community[]> {
  const { size } = space;
  const count = Math.min(size, Math.ceil(SEARCH_WORK / (size * distanceWork(space))));
  const communities: Community[] = [];
  const distances = new Float64Array(size);
  const found = new Int32Array(size);
  let held = 0;
  for (const row of spreadRows(size, { count, stride })) {
    space.distancesFrom(row, distances);
    let length = 0;
    for (let other = 0; other < size; other++) {
      if (distances[other] <= radius) found[length++] = other;
    }
    communities.push({ row, members: found.slice(0, length), pieces: 0 });
    held += length;
    const progress = { phase: 'finding communities', fraction: communities.length / count };
    if (held >= MOST_MEMBERS || !(await run.checkpoint(progress))) break;
  }
  return communities;
}

export function affordableDraws(
  { problem, anchors }: Balls,
  communities: readonly Community[] = [],
): number {
  const { space } = problem;
  const drawing = space.size * distanceWork(space) * (anchors.length + RECENTERING_WORK);
  const work = communities.reduce((sum, { members }) => sum + members.length, drawing);
  return Math.min(MOST_DRAWS, Math.ceil(DRAWS_WORK / work));
}

function addPieces(communities: Community[], labels: Int32Array, clusterCount: number): void {
  const lastSeenIn = new Int32Array(clusterCount).fill(-1);
  communities.forEach((community, at) => {
    const { members } = community;
    for (let member = 0; member < members.length; member++) {
      const label = labels[members[member]];
      if (lastSeenIn[label] === at) continue;
      lastSeenIn[label] = at;
      community.pieces++;
    }
  });
}

/** How many rows each center has. A row with the label -1 is in no cluster. */
export function rowCounts({
  labels,
  centers,
}: {
  readonly labels: Iterable<number>;
  readonly centers: readonly unknown[];
}): number[] {
  const sizes = centers.map(() => 0);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return sizes;
}

/** `wanted` if it is one of the names, or else those that differ from it in case or spacing. */
export function matchingNames(names: readonly string[], wanted: string): string[] {
  return names.includes(wanted) ? [wanted] : names.filter((name) => fold(name) === fold(wanted));
}

function fold(name: string): string {
  return name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
}

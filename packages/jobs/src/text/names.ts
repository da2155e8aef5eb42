export function flagOf(option: string): string {
  if (option.length === 1) return `-${option}`;
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A page is passed on, so it names no folder. */
export function fileName(path: string): string {
  return path.replace(/^(?:.*[\\/]|[a-z]:)/is, '');
}

export function withoutFolders(text: string, paths: readonly (string | undefined)[]): string {
  return paths
    .filter((path) => path !== undefined)
    .reduce((rest, path) => rest.split(path).join(fileName(path)), text);
}

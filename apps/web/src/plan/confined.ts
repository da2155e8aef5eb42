/**
 * The address from which to start a worker, such that the page's content security policy binds it.
 * A worker from a blob inherits that policy; one from its own address would have only the server's.
 */
export function confined(module: URL): URL {
  const source = `import ${JSON.stringify(module.href)};`;
  return new URL(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
}

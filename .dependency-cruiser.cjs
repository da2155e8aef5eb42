const source = (layer) => `^packages/(${layer})/[^/]+/src/`;

/** Forbids `layer` from importing the apps or any of the named layers. */
const staysBelow = (layer, above) => ({
  name: `${layer}-imports-point-down`,
  severity: 'error',
  from: { path: source(layer) },
  to: { path: `^(apps|packages/(${above.join('|')}))/` },
});

module.exports = {
  forbidden: [
    staysBelow('core', ['rounding', 'problems', 'io', 'solvers']),
    staysBelow('solvers', ['rounding', 'problems', 'io']),
    staysBelow('rounding', ['problems', 'io', 'solvers']),
    staysBelow('problems', ['io', 'solvers']),
    staysBelow('io', ['solvers']),
    {
      name: 'problems-are-independent',
      severity: 'error',
      from: { path: '^packages/problems/([^/]+)/src/' },
      to: { path: '^packages/problems/', pathNot: '^packages/problems/$1/' },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: source('core|rounding|problems') },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'packages-meet-at-their-exports',
      severity: 'error',
      from: { path: '^(packages/[^/]+/[^/]+|apps/[^/]+)/src/' },
      to: { pathNot: '^$1/', dependencyTypes: ['local'] },
    },
    {
      name: 'dependencies-are-declared',
      severity: 'error',
      from: { path: '/src/' },
      to: { dependencyTypes: ['npm-no-pkg', 'npm-unknown'], dependencyTypesNot: ['npm-peer'] },
    },
    { name: 'imports-resolve', severity: 'error', from: {}, to: { couldNotResolve: true } },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^(packages/[^/]+|apps)/[^/]+/(dist/|test/|tsup\\.config)' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['fairclust-source', 'node', 'import', 'default'],
    },
  },
};

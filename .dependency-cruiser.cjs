const { builtinModules } = process.getBuiltinModule('node:module');

/** A layer is a folder of packages, or one package. */
const source = (layer) => `^packages/(${layer})/([^/]+/src|src)/`;

/** Forbids `layer` from importing the apps or any of the named layers. */
const staysBelow = (layer, above) => ({
  name: `${layer}-imports-point-down`,
  severity: 'error',
  from: { path: source(layer) },
  to: { path: `^(apps|packages/(jobs|${above.join('|')}))/` },
});

/** The folders of packages/jobs, from the bottom. Each imports only those before it. */
const JOB_FOLDERS = [
  'text',
  'contracts',
  'options',
  'instance',
  'trips',
  'profiles',
  'words',
  'problem',
  'page',
  'solve',
  'rules',
  'passes',
  'solving',
  'reopen',
  'reuse',
  'tools',
  'entry',
];
const JOBS = '^packages/jobs/src/';

module.exports = {
  forbidden: [
    staysBelow('core', ['rounding', 'search', 'problems', 'io', 'solvers']),
    staysBelow('solvers', ['rounding', 'search', 'problems', 'io']),
    staysBelow('rounding', ['search', 'problems', 'io', 'solvers']),
    staysBelow('search', ['problems', 'io', 'solvers']),
    staysBelow('problems', ['io', 'solvers']),
    staysBelow('io', ['solvers']),
    ...JOB_FOLDERS.map((folder, at) => ({
      name: `jobs-${folder}-imports-point-down`,
      severity: 'error',
      from: { path: `${JOBS}${folder}/` },
      to: { path: JOBS, pathNot: `${JOBS}(${JOB_FOLDERS.slice(0, at + 1).join('|')})/` },
    })),
    {
      name: 'jobs-folders-have-a-place',
      severity: 'error',
      from: { path: JOBS },
      to: { path: JOBS, pathNot: `${JOBS}(${JOB_FOLDERS.join('|')})/` },
    },
    {
      name: 'jobs-are-independent',
      severity: 'error',
      from: { path: `${JOBS}((?:solving|reuse|tools)/[^/]+)/` },
      to: { path: `${JOBS}(solving|reuse|tools)/[^/]+/`, pathNot: `${JOBS}$1/` },
    },
    {
      name: 'jobs-are-handed-files-threads-and-solvers',
      severity: 'error',
      from: { path: JOBS },
      to: {
        path: `^(apps/|packages/(solvers|io/workers|io/queue)/|(node:.*|${builtinModules.join('|')})$)`,
        reachable: true,
      },
    },
    {
      name: 'the-command-knows-no-problem',
      severity: 'error',
      from: { path: '^apps/cli/src/', pathNot: '/library\\.ts$' },
      to: { path: '^packages/(problems|search|rounding)/' },
    },
    {
      name: 'the-page-knows-no-problem',
      severity: 'error',
      from: { path: '^apps/web/src/' },
      to: {
        path: `^(packages/(problems|search|rounding)/|(node:.*|${builtinModules.join('|')})$)`,
      },
    },
    {
      name: 'problems-are-independent',
      severity: 'error',
      from: { path: '^packages/problems/([^/]+)/src/' },
      to: { path: '^packages/problems/', pathNot: '^packages/problems/$1/' },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: source('core|rounding|search|problems') },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'packages-meet-at-their-exports',
      severity: 'error',
      from: { path: '^(packages/jobs|packages/search|packages/[^/]+/[^/]+|apps/[^/]+)/src/' },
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
    exclude: { path: '^(packages|packages/[^/]+|apps)/[^/]+/(dist/|test/|tsup\\.config)' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['fairclust-source', 'node', 'import', 'default'],
    },
  },
};

packages:
  - packages/*/*
  - packages/jobs
  - packages/search
  - apps/*
  - tools
# Every package and script finds these tools in the root's node_modules.
publicHoistPattern:
  - '@eslint/js'
  - '@types/node'
  - 'dependency-cruiser'
  - 'eslint'
  - 'fast-check'
  - 'globals'
  - 'playwright-core'
  - 'prettier'
  - 'tsup'
  - 'turbo'
  - 'typescript'
  - 'typescript-eslint'
  - 'vitest'
# esbuild's binary arrives as an ordinary package, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

packages:
  - packages/*/*
  - apps/*
# esbuild's binary arrives as an ordinary package, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

// Each library's prepublishOnly: under its own name it would depend on packages that a stranger could own.
console.error('Publish with "npm run release -- --scope @yours", which renames the packages.');
process.exitCode = 1;

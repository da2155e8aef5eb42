/**
 * Vitest turns each use of an imported name into a call of a getter, which V8 cannot inline, so a hot
 * loop runs far slower than in the build. This reads each name once, into a constant. That means the
 * same as long as no export is reassigned and no imports form a cycle, which `npm run layers` forbids.
 */
export const bindImports = {
  name: 'bind-imports',
  enforce: 'post',
  transform(code, id) {
    if (!id.endsWith('.ts') || id.includes('/node_modules/')) return null;
    const imports = this.parse(code).body.filter(
      ({ type, source, specifiers }) =>
        type === 'ImportDeclaration' &&
        // Vitest looks for this import to hoist mocks.
        source.value !== 'vitest' &&
        specifiers.length > 0 &&
        specifiers.every((own) => own.type === 'ImportSpecifier'),
    );
    for (const { start, end, source, specifiers } of imports.reverse()) {
      const names = specifiers.map(({ imported, local }) => `${imported.name}: ${local.name}`);
      const bound = `import * as $${start} from ${source.raw}; const { ${names.join(', ')} } = $${start};`;
      const breaks = code.slice(start, end).replace(/[^\n]/g, '');
      code = code.slice(0, start) + bound + breaks + code.slice(end);
    }
    // Every line stays where it was, so the source map still holds.
    return { code, map: null };
  },
};

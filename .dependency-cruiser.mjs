// For `npm run check`. A circle of types tangles a reader as much as one of values, so `import type` counts too.
export default {
  forbidden: [{ name: 'no-circle-of-imports', severity: 'error', from: {}, to: { circular: true } }],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};

// TypeScript refuses an import of placeholders.css that has no types.
export {};

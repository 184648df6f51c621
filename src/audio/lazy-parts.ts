// What loads only when it is first used. The classic script is built with lazy-parts.classic.ts instead.

export const loadReader = (): Promise<typeof import('./reader.js')> => import('./reader.js');

export const loadScratch = (): Promise<typeof import('./scratch/scratcher.js')> =>
  import('./scratch/scratcher.js');

export type WorkletSource = typeof import('./worklet.js');

/** The classic script is built with worklet-source.classic.ts instead. */
export const loadWorkletSource = (): Promise<WorkletSource> => import('./worklet.js');

// worklet-source.ts for the classic script, whose worklet is a file beside it.
import type { WorkletSource } from './worklet-source.js';
import { registerScratchProcessor } from './worklet.js';

const { folder } = (globalThis as unknown as { TurntableParts: { folder: string } }).TurntableParts;

export const loadWorkletSource = async (): Promise<WorkletSource> => ({
  workletUrl: `${folder}turntable-worklet.min.js`,
  registerScratchProcessor,
});

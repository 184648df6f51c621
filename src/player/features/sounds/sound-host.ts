import type { Playback } from '../../core/playback/playback.js';
import type { MediaEngine } from '../../engines/media/media-engine.js';
import type { Outlet } from './outlet.js';

/** What the sounds that stand in for the engine, or go with it, need of their player. */
export interface SoundHost {
  readonly playback: Playback;
  readonly outlet: Outlet;
  /** Our own engine, if it can be silenced and brought into step with something that plays in its place. */
  readonly coverable: MediaEngine | undefined;
}

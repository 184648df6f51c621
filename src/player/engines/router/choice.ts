import type { EngineSetting } from '../../../attributes/keywords.js';
import type { Source } from '../../formats/source.js';
import { adjoins } from '../../tracks/track.js';
import type { EngineKind } from '../engine.js';
import type { Samples } from '../transport.js';
import type { Route } from '../wanted.js';

/** A media element starts to load the next track this long before it is due. */
const PRELOAD_SECONDS = 20;

export interface Circumstances {
  setting: EngineSetting;
  samples: Samples;
  preservesPitch: boolean;
  /** Whether the record is held, or coasts after a throw. */
  isInHand: boolean;
  /** Whether a hand has played it. On a phone that counts only until the next pause or seek. */
  wasInHand: boolean;
  /** Whether the worklet is being heard, so that a change would be too. */
  isOnWorklet: boolean;
  /** Whether a media element would leave a gap: between files, or under `loop`. */
  hasGaps: boolean;
  /** Whether the motor has ramps that a media element here cannot play cleanly. */
  hasUncleanRamps: boolean;
  isPhone: boolean;
  isHidden: boolean;
}

/** Which is to play. */
export function chooseEngine(now: Circumstances): EngineKind {
  if (now.samples === 'none') return 'media';
  if (now.isInHand) return 'worklet';
  if (now.samples === 'rough' || now.preservesPitch) return 'media';
  if (now.setting !== 'auto') return now.setting;
  if (now.isPhone) return now.wasInHand && !now.isHidden ? 'worklet' : 'media';
  return now.isOnWorklet || now.wasInHand || now.hasGaps || now.hasUncleanRamps ? 'worklet' : 'media';
}

export const hasGaps = ({ tracks, loop }: Route): boolean =>
  loop || tracks.some((track, index) => index > 0 && !adjoins(tracks[index - 1], track));

/** The file that follows this one, once it is nearly due. */
export function sourceToPreload(
  { tracks, track, loop }: Route,
  { time, duration }: { time: number; duration: number },
): Source | undefined {
  const current = tracks.at(track);
  const next = (tracks.at(track + 1) ?? (loop ? tracks[0] : undefined))?.source;
  const isNear = (current?.end ?? duration) - time < PRELOAD_SECONDS;
  return isNear && next && next !== current?.source && next.duration < Infinity ? next : undefined;
}

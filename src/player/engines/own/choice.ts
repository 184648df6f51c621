import type { EngineSetting } from '../../../attributes/keywords.js';
import type { EngineKind } from '../engine.js';
import type { Samples } from '../worklet/sample-access.js';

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

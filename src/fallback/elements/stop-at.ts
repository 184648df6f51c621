// A record's `stop-at` in the basic tier.
import { angleFormat, timeFormat } from '../../attributes/quantities.js';
import type { Motion } from '../../math/motion.js';
import { brakeTo, type Turning } from '../../math/stopping.js';
import type { Turner } from '../turning/turner.js';
import { createReader, hasAttribute } from './basic-element.js';

export interface StopAt {
  angle(): number | undefined;
  brake(turning: Turning): Motion | undefined;
  /** Call it once the turner has the other attributes. */
  update(turner: Turner): void;
}

export function createStopAt(host: HTMLElement, holdsStill: () => boolean): StopAt {
  const angle = createReader(host, 'spin-record', 'stop-at', angleFormat);
  const readSpinDown = createReader(host, 'spin-record', 'spin-down', timeFormat);
  let aimedAt = angle();
  let wasPaused = hasAttribute(host, 'paused');

  function brake(turning: Turning): Motion | undefined {
    const at = angle();
    return at === undefined || holdsStill() ? undefined : brakeTo({ at }, turning, readSpinDown() ?? 0, 0);
  }

  function update(turner: Turner): void {
    const at = angle();
    const isPaused = hasAttribute(host, 'paused');
    if (at !== undefined && holdsStill() && isPaused && !wasPaused) turner.change('angle', at);
    else if (at !== undefined && at !== aimedAt) turner.aimAgain();
    aimedAt = at;
    wasPaused = isPaused;
  }

  return { angle, brake, update };
}

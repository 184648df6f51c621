import type { DeckEventType } from '../events.js';
import { Lazy } from '../../controllers/lazy.js';
import { OwnMedia } from '../outputs/own-media.js';
import type { Playback } from '../playback/playback.js';
import { canBeNudged } from '../quirks.js';
import { ScratchSound } from '../scratch/scratch-sound.js';
import { isVolumeLocked } from '../volume-lock.js';
import { type Outlet, PageOutlet } from './outlet.js';
import { sharedContext } from './shared-context.js';

/** What the sounds that stand in for the output, or go with it, need of their deck. */
export interface Stage {
  readonly playback: Playback;
  readonly outlet: Outlet;
  /** Our own output, if it can be silenced and brought into step with something that plays in its place. */
  readonly coverable: OwnMedia | undefined;
}

/** All that a deck sounds apart from its output: the hand, the joins between tracks, and the surface's noise. */
export class Sounds implements Stage {
  readonly playback: Playback;
  readonly scratch = new ScratchSound(this);
  outlet: Outlet = sharedContext;
  readonly #joiner = new Lazy(async () => new (await import('../joins/joiner.js')).Joiner(this));
  readonly #noise = new Lazy(async () => new (await import('./surface-noise.js')).SurfaceNoise(this));
  #noiseLevel = 0;
  #letGoOfOutput?: () => void;

  constructor(playback: Playback) {
    this.playback = playback;
  }

  get coverable(): OwnMedia | undefined {
    const { output } = this.playback;
    return output instanceof OwnMedia && canBeNudged() && !isVolumeLocked() ? output : undefined;
  }

  /** From now on all of it goes to the node that is returned, and to nowhere else. */
  sendTo(context: AudioContext): AudioNode {
    if (this.outlet === sharedContext) {
      const outlet = new PageOutlet(context);
      this.scratch.close();
      this.outlet = outlet;
      this.onNewOutput();
    }
    if (context !== this.outlet.context)
      throw new DOMException('This player sounds in another AudioContext already.', 'InvalidStateError');
    return this.outlet.destination;
  }

  /** A followed element stays the page's to route. */
  onNewOutput(): void {
    const { output } = this.playback;
    this.#letGoOfOutput?.();
    this.#letGoOfOutput = undefined;
    if (output instanceof OwnMedia && this.outlet.take) {
      this.#letGoOfOutput = this.outlet.take(output.media);
      output.stallWatch.context = this.outlet.context;
    }
    this.#followNoise();
  }

  setNoise(level: number): void {
    if (level === this.#noiseLevel) return;
    this.#noiseLevel = level;
    this.#followNoise();
  }

  landNeedle(): void {
    if (this.#noiseLevel > 0 && !this.playback.paused)
      this.#noise.use((noise) => noise.thump(this.#noiseLevel));
  }

  onEvent(type: DeckEventType): void {
    const { side, state, paused } = this.playback;
    if (type === 'recordchange' || type === 'trackchange') this.scratch.closeIfStale();
    if (type === 'play') this.landNeedle();
    const hasJoins = side?.isAlbum || state.loop;
    if ((type === 'play' || type === 'timeupdate') && hasJoins && !paused && this.coverable)
      this.#joiner.use((joiner) => joiner.lookAhead());
    this.#followNoise();
  }

  #followNoise(): void {
    if (this.#noise.value || (this.#noiseLevel > 0 && !this.playback.paused))
      this.#noise.use((noise) => noise.follow(this.#noiseLevel));
  }
}

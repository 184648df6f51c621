import type { PlayerEventType } from '../../core/events.js';
import type { Playback } from '../../core/playback/playback.js';
import type { Player } from '../../core/player.js';
import { type Outlet, PageOutlet } from '../../engines/outlets/outlet.js';
import { sharedContextFor } from '../../engines/outlets/shared-context.js';
import { SurfaceNoise } from './surface-noise.js';

/** Where a player's Web Audio goes, and the noise of the record's surface. */
export class Sounds {
  readonly playback: Playback;
  readonly #player: Player;
  readonly #noise = new SurfaceNoise(this);
  #pageOutlet?: PageOutlet;
  /** The needle is coming down, and has yet to be heard. */
  #isLanding = false;

  constructor(player: Player) {
    this.#player = player;
    this.playback = player.playback;
    player.listen(({ type }) => this.#onEvent(type));
  }

  get outlet(): Outlet {
    return this.#pageOutlet ?? sharedContextFor(this.playback.engine.status.sinkId);
  }

  /** From now on all of it goes to the node that is returned, and to nowhere else. */
  sendTo(context: AudioContext): AudioNode {
    if (!this.#pageOutlet) {
      this.#pageOutlet = new PageOutlet(context);
      this.#routeEngine();
      this.#follow();
    }
    if (context !== this.#pageOutlet.context)
      throw new DOMException('This player sounds in another AudioContext already.', 'InvalidStateError');
    return this.#pageOutlet.output;
  }

  landNeedle(): void {
    this.#isLanding = true;
    this.#follow();
  }

  #routeEngine(): void {
    if (this.#pageOutlet) this.playback.engine.want({ outlet: this.#pageOutlet });
  }

  #onEvent(type: PlayerEventType): void {
    if (type === 'enginechange') this.#routeEngine();
    if (type === 'play') this.#isLanding = true;
    this.#follow();
  }

  /** Keeps the surface's noise with the record. */
  #follow(): void {
    const { paused, stopped } = this.playback;
    const level = this.#player.settings.surfaceNoise;
    if (paused || level === 0) this.#isLanding = false;
    if (this.#isLanding && !stopped) {
      this.#isLanding = false;
      this.#noise.thump(level);
    }
    this.#noise.follow(level);
  }
}

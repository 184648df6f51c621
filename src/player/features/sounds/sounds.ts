import type { PlayerEventType } from '../../core/events.js';
import type { Playback } from '../../core/playback/playback.js';
import type { Player } from '../../core/player.js';
import type { Engine } from '../../engines/engine.js';
import type { MediaEngine } from '../../engines/media/media-engine.js';
import { canBeNudged } from '../../engines/quirks.js';
import { isVolumeLocked } from '../../engines/volume-lock.js';
import { type Outlet, PageOutlet } from './outlet.js';
import { ScratchSound } from './scratch/scratch-sound.js';
import { sharedContext } from './shared-context.js';
import type { SoundHost } from './sound-host.js';
import { soundsFile } from './sounds-file.js';
import type { Joiner, SurfaceNoise } from './turntable-sounds.js';

/** After these the lazy file may be wanted. They are few, so one that is missing is not asked for on and on. */
const LOADING_EVENTS: PlayerEventType[] = ['play', 'recordchange', 'settingschange', 'enginechange'];

const canNudge = (engine: Engine): engine is MediaEngine => 'nudge' in engine;

/** All that a player sounds apart from its engine: the hand, the joins between tracks, and the surface's noise. */
export class Sounds implements SoundHost {
  readonly playback: Playback;
  readonly scratch = new ScratchSound(this);
  outlet: Outlet = sharedContext;
  readonly #player: Player;
  #loaded?: { joiner: Joiner; noise: SurfaceNoise };
  /** The needle is coming down, and has yet to be heard. */
  #isLanding = false;

  constructor(player: Player) {
    this.#player = player;
    this.playback = player.playback;
    player.listen(({ type }) => this.#onEvent(type));
  }

  get coverable(): MediaEngine | undefined {
    const { engine } = this.playback;
    return canNudge(engine) && canBeNudged() && !isVolumeLocked() ? engine : undefined;
  }

  /** From now on all of it goes to the node that is returned, and to nowhere else. */
  sendTo(context: AudioContext): AudioNode {
    if (this.outlet === sharedContext) {
      const outlet = new PageOutlet(context);
      this.scratch.close();
      this.outlet = outlet;
      this.#routeEngine();
      this.#follow();
    }
    if (context !== this.outlet.context)
      throw new DOMException('This player sounds in another AudioContext already.', 'InvalidStateError');
    return this.outlet.destination;
  }

  landNeedle(): void {
    this.#isLanding = true;
    this.#follow();
  }

  get #hasJoins(): boolean {
    const { side, state } = this.playback;
    return (!!side?.isAlbum || state.loop) && !!this.coverable;
  }

  #routeEngine(): void {
    if (this.outlet !== sharedContext) this.playback.engine.connectTo?.(this.outlet.destination);
  }

  #onEvent(type: PlayerEventType): void {
    if (type === 'enginechange') this.#routeEngine();
    if (type === 'enginechange' || this.#player.presence === 'gone') this.scratch.close();
    if (type === 'recordchange' || type === 'trackchange') this.scratch.closeIfStale();
    if (type === 'play') this.#isLanding = true;
    if (LOADING_EVENTS.includes(type)) void this.#loadIfWanted();
    if ((type === 'play' || type === 'timeupdate') && this.#hasJoins) this.#loaded?.joiner.lookAhead();
    this.#follow();
  }

  async #loadIfWanted(): Promise<void> {
    const isWanted = !this.playback.paused && (this.#hasJoins || this.#player.settings.surfaceNoise > 0);
    if (this.#loaded || !isWanted) return;
    const file = await soundsFile.load().catch(() => undefined);
    if (!file) return;
    this.#loaded ??= { joiner: new file.Joiner(this), noise: new file.SurfaceNoise(this) };
    if (this.#hasJoins) this.#loaded.joiner.lookAhead();
    this.#follow();
  }

  /** Keeps the surface's noise with the record. */
  #follow(): void {
    const { paused, stopped } = this.playback;
    const level = this.#player.settings.surfaceNoise;
    if (paused || level === 0) this.#isLanding = false;
    if (this.#isLanding && !stopped && this.#loaded) {
      this.#isLanding = false;
      this.#loaded.noise.thump(level);
    }
    this.#loaded?.noise.follow(level);
  }
}

import { unload } from '../../../engines/media.js';
import type { MediaEngine } from '../../../engines/media/media-engine.js';
import {
  playableRate,
  preservesPitch,
  rateAfterChange,
  setPreservesPitch,
  UNHEARD_VOLUME,
} from '../../../engines/quirks.js';
import type { Follower } from '../handover.js';
import type { Outlet } from '../outlet.js';

/** A second media element, which is heard in the engine's place over a join, as loud and on the same device. */
export class StandIn implements Follower {
  readonly media = new Audio();
  readonly #engine: MediaEngine;
  readonly #letGo?: () => void;
  #objectUrl?: string;
  #share = 0;
  #rate = 1;

  constructor(sound: Blob | string, engine: MediaEngine, outlet: Outlet) {
    const { media } = this;
    this.#engine = engine;
    this.#letGo = outlet.take?.(media);
    if (engine.sinkId) media.setSinkId(engine.sinkId).catch(() => {});
    setPreservesPitch(media, preservesPitch(engine.media) ?? false);
    media.crossOrigin = engine.crossOrigin;
    media.preload = 'auto';
    if (typeof sound !== 'string') this.#objectUrl = URL.createObjectURL(sound);
    media.src = this.#objectUrl ?? (sound as string);
  }

  readonly clock = (): number => this.media.currentTime;

  /** Its part of the sound, from 0 to 1. */
  setShare(share: number): void {
    this.#share = share;
    this.followVolume();
  }

  followVolume(): void {
    this.media.muted = this.#engine.muted;
    this.media.volume = this.#engine.volume * Math.max(this.#share, UNHEARD_VOLUME);
  }

  /** If the browser refuses, it is paused. */
  play(rate: number): void {
    this.#rate = rate;
    this.nudge(1);
    this.followVolume();
    this.media.play().catch(() => {});
  }

  nudge(factor: number): void {
    this.media.playbackRate = rateAfterChange(playableRate(this.#rate * factor));
  }

  dispose(): void {
    unload(this.media);
    this.#letGo?.();
    if (this.#objectUrl) URL.revokeObjectURL(this.#objectUrl);
  }
}

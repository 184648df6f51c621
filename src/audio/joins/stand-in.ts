import { unload } from '../outputs/media.js';
import type { OwnMedia } from '../outputs/own-media.js';
import {
  playableRate,
  preservesPitch,
  rateAfterChange,
  setPreservesPitch,
  UNHEARD_VOLUME,
} from '../quirks.js';
import type { Follower } from '../sounds/handover.js';
import type { Outlet } from '../sounds/outlet.js';

/** A second media element, which is heard in the output's place over a join, as loud and on the same device. */
export class StandIn implements Follower {
  readonly media = new Audio();
  readonly #output: OwnMedia;
  readonly #letGo?: () => void;
  #objectUrl?: string;
  #share = 0;
  #rate = 1;

  constructor(sound: Blob | string, output: OwnMedia, outlet: Outlet) {
    const { media } = this;
    this.#output = output;
    this.#letGo = outlet.take?.(media);
    if (output.sinkId) media.setSinkId(output.sinkId).catch(() => {});
    setPreservesPitch(media, preservesPitch(output.media) ?? false);
    media.crossOrigin = output.crossOrigin;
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
    this.media.muted = this.#output.muted;
    this.media.volume = this.#output.volume * Math.max(this.#share, UNHEARD_VOLUME);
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

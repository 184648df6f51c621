import type { Source } from '../../formats/source.js';
import { wholeOf } from '../../tracks/track.js';
import type { Engine, Route, Scratching } from '../engine.js';
import type { Outlet } from '../outlets/outlet.js';
import { sharedContextFor } from '../outlets/shared-context.js';
import { SampleAccess } from '../worklet/sample-access.js';
import { WorkletEngine } from '../worklet/worklet-engine.js';

type Playing = Pick<Engine, 'time' | 'broken' | 'can' | 'crossOrigin' | 'sinkId' | 'volume' | 'muted'>;

export interface CoastListener {
  onEvent(event: 'timeupdate' | 'motionchange'): void;
  /** The record is back at the motor's speed, or the worklet can take it no further. */
  onEnd(): void;
}

/** A hand on the record that a followed element plays. The worklet is heard under the hand and in a coast, and no longer. */
export class FollowedScratch implements Scratching {
  readonly #playing: Playing;
  readonly #access = new SampleAccess();
  readonly #worklet: WorkletEngine;
  #route: Route = { tracks: [], track: 0, loop: false };
  #outlet?: Outlet;
  #isCoasting = false;

  constructor(playing: Playing, listener: CoastListener) {
    this.#playing = playing;
    this.#worklet = new WorkletEngine({
      settings: () => ({ crossOrigin: playing.crossOrigin, spinUp: 0, spinDown: 0 }),
      route: () => this.#route,
      outlet: () => this.#outlet ?? sharedContextFor(playing.sinkId),
      report: (report) => {
        const event = this.#isCoasting && report.type === 'event' && report.event;
        if (event === 'timeupdate' || event === 'motionchange') listener.onEvent(event);
      },
      onChange: () => {
        if (this.#worklet.isReady) this.#access.hasNoWorklet = false;
        if (this.#isCoasting && !this.#worklet.isInHand) listener.onEnd();
      },
      onOpened: (source, isSeamless) => this.#access.note(source, isSeamless ? 'exact' : 'rough'),
      onFailure: (cause) => {
        this.#access.noteFailure(cause, this.#source);
        if (this.#isCoasting) listener.onEnd();
        this.#worklet.leave();
      },
    });
  }

  /** Where a thrown record is, and how fast it goes, while it coasts. */
  get coast(): Pick<Engine, 'time' | 'runningRate'> | undefined {
    return this.#isCoasting ? this.#worklet : undefined;
  }

  get #source(): Source | undefined {
    return this.#route.tracks.at(0)?.source;
  }

  isPossible(): boolean {
    const source = this.#readableSource();
    return !!source && this.#access.isLikely(source, this.#playing.crossOrigin);
  }

  begin(): void {
    if (!this.prepare()) return;
    this.#worklet.setVolume(this.#playing.volume, this.#playing.muted);
    this.#worklet.beginScratch();
  }

  move(seconds: number, stamp: number): void {
    this.#worklet.moveHand(seconds, stamp);
  }

  letGo(rate: number): void {
    this.#worklet.throwAt(rate);
  }

  /** Decodes round the element's place. False if that is of no use. */
  prepare(): boolean {
    const source = this.#readableSource();
    if (!source?.duration || !this.#access.isWorthTrying(source) || this.#isCoasting) return false;
    if (!this.#worklet.isHeld) this.#worklet.place(source, this.#playing.time);
    this.#worklet.prepare({ expectsHand: true });
    return true;
  }

  endHold(): void {
    this.#worklet.fadeIn();
  }

  /** From `seconds`, if the hand that has just let go threw the record. Returns whether it coasts. */
  coastIfThrown(seconds: number): boolean {
    if (!this.#worklet.isThrown) return this.#isCoasting;
    this.#isCoasting = true;
    this.#worklet.seek(seconds);
    this.#worklet.start('at-speed').catch(() => {});
    return true;
  }

  endCoast(): void {
    if (this.#isCoasting) this.#worklet.stop('at-once');
    this.#isCoasting = false;
  }

  setRate(rate: number): void {
    this.#worklet.setRate(rate);
  }

  setSource(source: Source | undefined): void {
    if (source === this.#source) return;
    this.leave();
    this.#route = { tracks: source ? [wholeOf(source)] : [], track: 0, loop: false };
  }

  connectTo(outlet: Outlet): void {
    this.#outlet = outlet;
    this.#worklet.replug();
  }

  /** Frees the samples. */
  leave(): void {
    this.#isCoasting = false;
    this.#worklet.leave();
  }

  #readableSource(): Source | undefined {
    return this.#playing.can.beRead && !this.#playing.broken ? this.#source : undefined;
  }
}

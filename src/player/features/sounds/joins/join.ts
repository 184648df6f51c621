import type { MediaEngine } from '../../../engines/media/media-engine.js';
import { nextTrack } from '../../../core/playback/state.js';
import { secondsLostAtEnd } from '../../../engines/quirks.js';
import { adjoins, type Track } from '../../../tracks/track.js';
import { fileName } from '../../../formats/source.js';
import { sleep } from '../../../sleep.js';
import {
  type Clock,
  crossFade,
  fallInStep,
  type Follower,
  originsOf,
  PARTED_SECONDS,
  waitUnlessOver,
  waitWhile,
} from '../handover.js';
import type { SoundHost } from '../sound-host.js';
import { type Bridge, buildBridge } from './bridge.js';
import { Cue, USUAL_START_SECONDS } from './cue.js';
import { StandIn } from './stand-in.js';

/** Seconds before the join, on the clock: to start reading, to turn to a cue, to start the stand-in, and to give up. */
export const AHEAD = { reading: 15, cueing: 4, starting: 1.6, tooLate: 0.35 };

/** Faster than this, the engine could not catch up. */
const FASTEST_RATE = 4;
/** A cue starts within a buffer of when it was meant to. A little late is better than two tracks at once. */
const CUE_LATE_SECONDS = 0.012;
/** On a short track the reading has only just begun. A needless cue costs: each start of one can make Firefox drop out. */
const BUILDING_MS = 500;
const LONGEST_COVER_SECONDS = 10;

const isSame = (a: Track | undefined, b: Track): boolean => a?.source === b.source && a.start === b.start;

/** The track that follows by itself, if the engine has to load or seek for it. */
export function trackAcrossJoin({ playback }: SoundHost): Track | undefined {
  const { state, track } = playback;
  const next = state.side?.tracks[nextTrack(state) ?? -1];
  return track && next && !adjoins(track, next) ? next : undefined;
}

/**
 * Covers the hole that the engine leaves as it goes from one track to the next. Where the samples can be had, a stand-in
 * with a bridge falls into step with it and takes over before the end. Elsewhere a stand-in with the next track is cued
 * to start at the end. Either way the engine then catches up in silence, and takes the sound back.
 */
export class Join {
  readonly #host: SoundHost;
  readonly #engine: MediaEngine;
  readonly #from: Track;
  readonly #to: Track;
  /** These two are as they were when the stand-in was started. */
  #rate = NaN;
  #jumps = NaN;

  constructor(host: SoundHost, engine: MediaEngine, from: Track, to: Track) {
    this.#host = host;
    this.#engine = engine;
    this.#from = from;
    this.#to = to;
  }

  /** Resolves once the join is passed or called off. The stand-in may be heard for a little longer. */
  async cross(): Promise<void> {
    const { bridge, cue } = await this.#prepare();
    this.#rate = this.#engine.steadyRate ?? NaN;
    this.#jumps = this.#host.playback.jumps;
    const isGuessedAt = bridge?.isGuessedAt ?? /\.mp3$/i.test(fileName(this.#from.source));
    const canCover =
      this.#isComing &&
      this.#isReadyFor(bridge) &&
      this.#rate <= FASTEST_RATE &&
      !(isGuessedAt && this.#wasSoughtIn);
    if (!canCover || bridge) cue?.standIn.dispose();
    if (canCover && bridge) await this.#crossByBridge(bridge);
    else if (canCover && cue) await this.#crossByCue(cue);
    // So that it is not tried again and again.
    else await waitWhile(() => this.#isComing && this.#secondsLeft <= AHEAD.starting, 100);
  }

  get #isPlaying(): boolean {
    const { playback, coverable } = this.#host;
    return playback.state.phase.name === 'playing' && coverable === this.#engine;
  }

  get #end(): number {
    return this.#from.end ?? this.#engine.duration;
  }

  /** On the clock, at its speed or else the usual one. */
  get #secondsLeft(): number {
    return (this.#end - this.#engine.time) / (this.#engine.steadyRate ?? 1);
  }

  get #isComing(): boolean {
    const isStillNext =
      isSame(this.#host.playback.track, this.#from) && isSame(trackAcrossJoin(this.#host), this.#to);
    return this.#isPlaying && isStillNext && this.#secondsLeft <= AHEAD.reading;
  }

  get #isUndisturbed(): boolean {
    // It is stopped for a moment at the join itself.
    return (
      this.#isPlaying &&
      this.#host.playback.jumps === this.#jumps &&
      (this.#engine.steadyRate ?? this.#rate) === this.#rate &&
      !this.#engine.isChangingSpeed
    );
  }

  get #wasSoughtIn(): boolean {
    const { played } = this.#engine.media;
    return played.length > 1 || (played.length === 1 && played.start(0) > PARTED_SECONDS);
  }

  /** A bridge can be started while the last cover is still handing back, as it is on a short track. */
  #isReadyFor(bridge: Bridge | undefined): boolean {
    return !!this.#engine.steadyRate && (!!bridge || !this.#engine.isCovered);
  }

  /** Resolves when it is time to start a stand-in, or the join is called off. */
  async #prepare(): Promise<{ bridge?: Bridge; cue?: Cue }> {
    const reading = new AbortController();
    const access = { crossOrigin: this.#engine.crossOrigin, signal: reading.signal };
    const rate = Math.max(1, Math.min(FASTEST_RATE, this.#host.playback.runningRate));
    let bridge: Bridge | undefined;
    let isBuilding = true;
    void buildBridge(this.#from, this.#to, rate, access)
      .catch(() => undefined)
      .then((built) => {
        bridge = built;
        isBuilding = false;
      });
    await waitWhile(() => this.#isComing && this.#secondsLeft > AHEAD.cueing, 100);
    await waitUnlessOver(BUILDING_MS, () => this.#isComing && isBuilding);
    const wantsCue = (): boolean => !bridge && this.#isComing;
    const cue = wantsCue() && !this.#engine.probe.converts(this.#to.source) ? this.#cue(wantsCue) : undefined;
    await waitWhile(
      () => this.#isComing && this.#secondsLeft > (this.#isReadyFor(bridge) ? AHEAD.starting : AHEAD.tooLate),
    );
    reading.abort();
    return { bridge, cue };
  }

  #standIn(sound: Blob | string): StandIn {
    return new StandIn(sound, this.#engine, this.#host.outlet);
  }

  async #crossByBridge(bridge: Bridge): Promise<void> {
    const engine = this.#engine;
    const standIn = this.#standIn(bridge.file);
    const inFirstTrack: Clock = () => bridge.start + standIn.clock();
    standIn.media.currentTime = Math.max(0, engine.time + USUAL_START_SECONDS * this.#rate - bridge.start);
    standIn.play(this.#rate);
    const isTogether = (): boolean =>
      this.#isUndisturbed &&
      this.#isComing &&
      Math.abs(inFirstTrack() - engine.time) < PARTED_SECONDS * this.#rate;
    const follower: Follower = {
      clock: inFirstTrack,
      nudge: (factor) => standIn.nudge(factor),
      secondsToSpare: () => this.#secondsLeft - AHEAD.tooLate,
    };
    await fallInStep(
      follower,
      () => (engine.isCovered ? NaN : engine.heardClock.read()),
      this.#rate,
      () => isTogether() && this.#secondsLeft > AHEAD.tooLate,
    );
    if (!isTogether() || engine.isCovered || standIn.media.paused) return standIn.dispose();

    await crossFade((share) => this.#shareOut(standIn, share), isTogether);
    await this.#cover(standIn, () => this.#to.start + standIn.clock() - bridge.join, isTogether);
  }

  #cue(isWanted: () => boolean): Cue {
    // A rehearsal has to be over by the time that it is too late for anything else.
    const hasTime = (): boolean => isWanted() && this.#secondsLeft > 2 * AHEAD.tooLate;
    return new Cue(this.#standIn(this.#to.source.src), this.#to.start, hasTime);
  }

  async #crossByCue(cue: Cue): Promise<void> {
    const engine = this.#engine;
    const { standIn } = cue;
    const goesOn = (): boolean =>
      this.#isUndisturbed && this.#isComing && this.#secondsLeft <= AHEAD.starting;
    await waitWhile(() => goesOn() && this.#secondsLeft > AHEAD.tooLate);
    const [origin] = await originsOf([() => engine.heardClock.read()], this.#rate);
    const silentAt = origin + (this.#end - secondsLostAtEnd(engine.media)) / this.#rate;
    await sleep(1000 * (silentAt - cue.startSeconds + CUE_LATE_SECONDS) - performance.now());
    if (!goesOn() || Number.isNaN(origin) || !cue.isReady) return standIn.dispose();

    const leaving = new AbortController();
    const silence = (): void => {
      engine.fader.share = 0;
    };
    for (const type of ['ended', 'seeking', 'emptied'])
      engine.media.addEventListener(type, silence, { signal: leaving.signal });
    standIn.setShare(1);
    standIn.play(this.#rate);
    await this.#cover(standIn, standIn.clock, goesOn);
    leaving.abort();
  }

  #shareOut(standIn: StandIn, share: number): void {
    standIn.setShare(share);
    this.#engine.fader.share = 1 - share;
  }

  /** Waits for the engine to reach the next track, and starts the handing back. `heard` is the place in that track's source. */
  async #cover(standIn: StandIn, heard: Clock, isOnItsWay: () => boolean): Promise<void> {
    const engine = this.#engine;
    const { media } = standIn;
    const isBehind = (): boolean => {
      standIn.followVolume();
      // A short loop is near that track's start before the join too.
      const isAtJoin = heard() > this.#to.start - AHEAD.tooLate * this.#rate;
      const isOnTrack = isSame(this.#host.playback.track, this.#to);
      return isAtJoin && isOnTrack && engine.time < Math.max(heard(), this.#to.start) + PARTED_SECONDS;
    };
    await waitWhile(() => !isBehind() && isOnItsWay());
    const hasSoundLeft = (): boolean =>
      !media.paused &&
      (media.duration - media.currentTime) / this.#rate > AHEAD.tooLate &&
      heard() - this.#to.start < LONGEST_COVER_SECONDS;
    void this.#handBack(standIn, heard, () => this.#isUndisturbed && isBehind() && hasSoundLeft());
  }

  async #handBack(standIn: StandIn, heard: Clock, goesOn: () => boolean): Promise<void> {
    const engine = this.#engine;
    const follower: Follower = {
      clock: () => engine.time,
      nudge: (factor) => engine.nudge(factor),
      // A short track's own join comes soon.
      secondsToSpare: () => ((this.#to.end ?? engine.duration) - heard()) / this.#rate - AHEAD.starting,
    };
    await fallInStep(follower, heard, this.#rate, goesOn);
    await crossFade((share) => this.#shareOut(standIn, 1 - share), goesOn);
    standIn.dispose();
  }
}

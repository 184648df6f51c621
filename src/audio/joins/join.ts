import type { OwnMedia } from '../outputs/own-media.js';
import { nextTrack } from '../playback/state.js';
import { secondsLostAtEnd } from '../quirks.js';
import { converterFor } from '../records/converters.js';
import { adjoins, fileName, type Track } from '../records/track.js';
import { sleep } from '../sleep.js';
import {
  type Clock,
  crossFade,
  fallInStep,
  type Follower,
  originsOf,
  PARTED_SECONDS,
  waitUnlessOver,
  waitWhile,
} from '../sounds/handover.js';
import type { Stage } from '../sounds/sounds.js';
import { type Bridge, buildBridge } from './bridge.js';
import { Cue, USUAL_START_SECONDS } from './cue.js';
import { StandIn } from './stand-in.js';

/** Seconds before the join, on the clock: to start reading, to turn to a cue, to start the stand-in, and to give up. */
export const AHEAD = { reading: 15, cueing: 4, starting: 1.6, tooLate: 0.35 };

/** Faster than this, the output could not catch up. */
const FASTEST_RATE = 4;
/** A cue starts within a buffer of when it was meant to. A little late is better than two tracks at once. */
const CUE_LATE_SECONDS = 0.012;
/** On a short track the reading has only just begun. A needless cue costs: each start of one can make Firefox drop out. */
const BUILDING_MS = 500;
const LONGEST_COVER_SECONDS = 10;

const isSame = (a: Track | undefined, b: Track): boolean => a?.source === b.source && a.start === b.start;

/** The track that follows by itself, if the output has to load or seek for it. */
export function trackAcrossJoin({ playback }: Stage): Track | undefined {
  const { state, track } = playback;
  const next = state.side?.tracks[nextTrack(state) ?? -1];
  return track && next && !adjoins(track, next) ? next : undefined;
}

/**
 * Covers the hole that the output leaves as it goes from one track to the next. Where the samples can be had, a stand-in
 * with a bridge falls into step with it and takes over before the end. Elsewhere a stand-in with the next track is cued
 * to start at the end. Either way the output then catches up in silence, and takes the sound back.
 */
export class Join {
  readonly #stage: Stage;
  readonly #output: OwnMedia;
  readonly #from: Track;
  readonly #to: Track;
  /** These two are as they were when the stand-in was started. */
  #rate = NaN;
  #jumps = NaN;

  constructor(stage: Stage, output: OwnMedia, from: Track, to: Track) {
    this.#stage = stage;
    this.#output = output;
    this.#from = from;
    this.#to = to;
  }

  /** Resolves once the join is passed or called off. The stand-in may be heard for a little longer. */
  async cross(): Promise<void> {
    const { bridge, cue } = await this.#prepare();
    this.#rate = this.#output.steadyRate ?? NaN;
    this.#jumps = this.#stage.playback.jumps;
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
    const { playback, coverable } = this.#stage;
    return playback.state.phase.name === 'playing' && coverable === this.#output;
  }

  get #end(): number {
    return this.#from.end ?? this.#output.duration;
  }

  /** On the clock, at its speed or else the usual one. */
  get #secondsLeft(): number {
    return (this.#end - this.#output.time) / (this.#output.steadyRate ?? 1);
  }

  get #isComing(): boolean {
    const isStillNext =
      isSame(this.#stage.playback.track, this.#from) && isSame(trackAcrossJoin(this.#stage), this.#to);
    return this.#isPlaying && isStillNext && this.#secondsLeft <= AHEAD.reading;
  }

  get #isUndisturbed(): boolean {
    // It is stopped for a moment at the join itself.
    return (
      this.#isPlaying &&
      this.#stage.playback.jumps === this.#jumps &&
      (this.#output.steadyRate ?? this.#rate) === this.#rate &&
      !this.#output.isChangingSpeed
    );
  }

  get #wasSoughtIn(): boolean {
    const { played } = this.#output.media;
    return played.length > 1 || (played.length === 1 && played.start(0) > PARTED_SECONDS);
  }

  /** A bridge can be started while the last cover is still handing back, as it is on a short track. */
  #isReadyFor(bridge: Bridge | undefined): boolean {
    return !!this.#output.steadyRate && (!!bridge || !this.#output.isCovered);
  }

  /** Resolves when it is time to start a stand-in, or the join is called off. */
  async #prepare(): Promise<{ bridge?: Bridge; cue?: Cue }> {
    const reading = new AbortController();
    const access = { crossOrigin: this.#output.crossOrigin, signal: reading.signal };
    const rate = Math.max(1, Math.min(FASTEST_RATE, this.#stage.playback.runningRate));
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
    const cue = wantsCue() && !converterFor(this.#to.source) ? this.#cue(wantsCue) : undefined;
    await waitWhile(
      () => this.#isComing && this.#secondsLeft > (this.#isReadyFor(bridge) ? AHEAD.starting : AHEAD.tooLate),
    );
    reading.abort();
    return { bridge, cue };
  }

  #standIn(sound: Blob | string): StandIn {
    return new StandIn(sound, this.#output, this.#stage.outlet);
  }

  async #crossByBridge(bridge: Bridge): Promise<void> {
    const output = this.#output;
    const standIn = this.#standIn(bridge.file);
    const inFirstTrack: Clock = () => bridge.start + standIn.clock();
    standIn.media.currentTime = Math.max(0, output.time + USUAL_START_SECONDS * this.#rate - bridge.start);
    standIn.play(this.#rate);
    const isTogether = (): boolean =>
      this.#isUndisturbed &&
      this.#isComing &&
      Math.abs(inFirstTrack() - output.time) < PARTED_SECONDS * this.#rate;
    const follower: Follower = {
      clock: inFirstTrack,
      nudge: (factor) => standIn.nudge(factor),
      secondsToSpare: () => this.#secondsLeft - AHEAD.tooLate,
    };
    await fallInStep(
      follower,
      () => (output.isCovered ? NaN : output.heardClock.read()),
      this.#rate,
      () => isTogether() && this.#secondsLeft > AHEAD.tooLate,
    );
    if (!isTogether() || output.isCovered || standIn.media.paused) return standIn.dispose();

    await crossFade((share) => this.#shareOut(standIn, share), isTogether);
    await this.#cover(standIn, () => this.#to.start + standIn.clock() - bridge.join, isTogether);
  }

  #cue(isWanted: () => boolean): Cue {
    // A rehearsal has to be over by the time that it is too late for anything else.
    const hasTime = (): boolean => isWanted() && this.#secondsLeft > 2 * AHEAD.tooLate;
    return new Cue(this.#standIn(this.#to.source.src), this.#to.start, hasTime);
  }

  async #crossByCue(cue: Cue): Promise<void> {
    const output = this.#output;
    const { standIn } = cue;
    const goesOn = (): boolean =>
      this.#isUndisturbed && this.#isComing && this.#secondsLeft <= AHEAD.starting;
    await waitWhile(() => goesOn() && this.#secondsLeft > AHEAD.tooLate);
    const [origin] = await originsOf([() => output.heardClock.read()], this.#rate);
    const silentAt = origin + (this.#end - secondsLostAtEnd(output.media)) / this.#rate;
    await sleep(1000 * (silentAt - cue.startSeconds + CUE_LATE_SECONDS) - performance.now());
    if (!goesOn() || Number.isNaN(origin) || !cue.isReady) return standIn.dispose();

    const leaving = new AbortController();
    const silence = (): void => {
      output.fader.share = 0;
    };
    for (const type of ['ended', 'seeking', 'emptied'])
      output.media.addEventListener(type, silence, { signal: leaving.signal });
    standIn.setShare(1);
    standIn.play(this.#rate);
    await this.#cover(standIn, standIn.clock, goesOn);
    leaving.abort();
  }

  #shareOut(standIn: StandIn, share: number): void {
    standIn.setShare(share);
    this.#output.fader.share = 1 - share;
  }

  /** Waits for the output to reach the next track, and starts the handing back. `heard` is the place in that track's source. */
  async #cover(standIn: StandIn, heard: Clock, isOnItsWay: () => boolean): Promise<void> {
    const output = this.#output;
    const { media } = standIn;
    const isBehind = (): boolean => {
      standIn.followVolume();
      // A short loop is near that track's start before the join too.
      const isAtJoin = heard() > this.#to.start - AHEAD.tooLate * this.#rate;
      const isOnTrack = isSame(this.#stage.playback.track, this.#to);
      return isAtJoin && isOnTrack && output.time < Math.max(heard(), this.#to.start) + PARTED_SECONDS;
    };
    await waitWhile(() => !isBehind() && isOnItsWay());
    const hasSoundLeft = (): boolean =>
      !media.paused &&
      (media.duration - media.currentTime) / this.#rate > AHEAD.tooLate &&
      heard() - this.#to.start < LONGEST_COVER_SECONDS;
    void this.#handBack(standIn, heard, () => this.#isUndisturbed && isBehind() && hasSoundLeft());
  }

  async #handBack(standIn: StandIn, heard: Clock, goesOn: () => boolean): Promise<void> {
    const output = this.#output;
    const follower: Follower = {
      clock: () => output.time,
      nudge: (factor) => output.nudge(factor),
      // A short track's own join comes soon.
      secondsToSpare: () => ((this.#to.end ?? output.duration) - heard()) / this.#rate - AHEAD.starting,
    };
    await fallInStep(follower, heard, this.#rate, goesOn);
    await crossFade((share) => this.#shareOut(standIn, 1 - share), goesOn);
    standIn.dispose();
  }
}

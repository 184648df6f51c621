import type { Source } from '../../formats/source.js';
import type { Probe } from '../../tracks/read-options.js';
import { READY_STATES } from '../element/media.js';
import type { Engine, EngineKind, Scratching } from '../engine.js';
import type { EngineReport, Status } from '../events.js';
import type {
  Abilities,
  Followed,
  MediaTransport,
  Ranges,
  Samples,
  Transport,
  WorkletTransport,
} from '../transport.js';
import {
  changesNothing,
  isHeld,
  isRunning,
  type Load,
  type Motion,
  newSeek,
  NO_LOAD,
  NOTHING_WANTED,
  type Seek,
  sourceOf,
  type Wanted,
  withChanges,
} from '../wanted.js';
import { chooseEngine, hasGaps, sourceToPreload } from './choice.js';
import { Continuity } from './continuity.js';
import { CutWatch } from './cut-watch.js';
import type { RouterParts } from './parts.js';
import { Reporter } from './reporter.js';
import { StarveWatch } from './starve-watch.js';

/** Nearer than this to the motor's rate or to rest, a hand was only moving as it lifted. */
const LEAST_THROW = 1;

/** A second media element, which loads the next track before it is needed. */
interface Spare {
  readonly media: MediaTransport;
  load: Load;
}

/** Gives what is wanted to a media element or to the worklet, and passes the record between them in silence. */
export class Router implements Engine {
  readonly probe: Probe;
  readonly ownElement?: Element;
  readonly #parts: RouterParts;
  readonly #worklet: WorkletTransport;
  readonly #reporter: Reporter;
  readonly #starveWatch: StarveWatch;
  readonly #cutWatch = new CutWatch(
    (source) => this.probe.isIncomplete(source, this.#media.controls),
    () => this.#onChange(),
  );
  #media: MediaTransport;
  /** The media element's load. While the worklet plays, it is not always the one that is wanted. */
  #mediaLoad: Load;
  #spare?: Spare;
  #wanted: Wanted;
  #isOnWorklet = false;
  #continuity = new Continuity();
  /** Where the worklet is to have samples ready, while the media element is active. */
  #preparedAt?: Seek;
  /** The worklet's, which outlasts a changeover. */
  #ranOn: Status['ranOn'];
  #expectsPlay = false;
  #wasInHand = false;
  /** Someone's element may fire its events within our call. They are looked at afterwards. */
  #isDeaf = false;

  constructor(parts: RouterParts) {
    const { clock } = parts;
    this.#parts = parts;
    this.probe = parts.probe;
    this.ownElement = parts.ownElement;
    this.#worklet = parts.createWorklet(this.#onChange);
    this.#media = parts.createMedia(this.#onChange);
    this.#mediaLoad = this.#media.snapshot.load;
    this.#wanted = { ...NOTHING_WANTED, load: this.#mediaLoad };
    this.#reporter = new Reporter(this.status, clock, this.#onChange);
    this.#starveWatch = new StarveWatch(clock, () => this.status, this.#onStarved);
  }

  get wanted(): Wanted {
    return this.#wanted;
  }

  get status(): Status {
    const shown = this.#continuity.snapshotOf(this.#cutWatch.snapshotOf(this.#active.snapshot, this.#wanted));
    const empty = !this.followed && !shown.load.source;
    return {
      ...shown,
      ...this.#media.controls,
      ranOn: this.#ranOn,
      broken: shown.error !== undefined,
      empty,
      isNative: this.can.playFiles,
    };
  }

  get ranges(): Ranges {
    return this.#continuity.rangesOf(this.#active.ranges);
  }

  get kind(): EngineKind {
    const { activity, runningRate } = this.#active.snapshot;
    if (activity === 'stopped' && runningRate === 0) return this.#choose();
    return this.#isOnWorklet ? 'worklet' : 'media';
  }

  get can(): Abilities {
    return this.#media.can;
  }

  get followed(): Followed | undefined {
    return this.#media.followed;
  }

  listen(listener: (report: EngineReport) => void): void {
    this.#reporter.listener = (report) => {
      listener(report);
      if (report.type === 'measured') this.#lookAheadToPlay();
    };
  }

  want(changes: Partial<Wanted>): EngineReport[] {
    const known = this.#wanted;
    this.#catchUp();
    // What a transport has yet to tell comes before this change.
    if (changes.load || this.#wanted !== known) this.#report();
    this.#noteHand(changes);
    if (changes.load) this.#change({ ...changes, load: this.#takeSpareFor(changes.load) });
    else if (!changesNothing(this.#wanted, changes)) this.#change(changes);
    return this.#reporter.takeLeaving();
  }

  whenPlaying(): Promise<void> {
    return this.#reporter.whenPlaying();
  }

  prepare(what: 'play' | 'hand'): void {
    const source = this.#readableSource;
    const { activity, time } = this.status;
    this.#expectsPlay = true;
    if (!source || !this.#worklet.access.isWorthTrying(source)) return;
    if (what === 'play' && (activity === 'running' || this.#choose() === 'media')) return;
    // Under `preload="none"` the audio itself has to wait.
    if (!source.duration) return this.#worklet.warmUp();
    this.#catchUp();
    this.#preparedAt = { seconds: time };
    this.#change(what === 'hand' ? { expectsHand: true } : {});
  }

  readonly scratching: Scratching = {
    isPossible: () => {
      const source = this.#readableSource;
      return !!source && this.#worklet.access.isLikely(source, this.status.crossOrigin);
    },
    begin: () => {
      if (!isHeld(this.#wanted) || !this.#readableSource?.duration) return;
      this.prepare('hand');
      this.want({ motion: 'scratching' });
    },
    move: (seconds, stamp) => {
      if (this.#isHandHeard) this.#worklet.moveHand(seconds, stamp);
    },
    letGo: (rate) => {
      const isThrow = rate < -LEAST_THROW || rate > this.#wanted.rate + LEAST_THROW;
      if (isThrow && this.#isHandHeard && this.#worklet.snapshot.hasSamples) this.want({ thrown: rate });
    },
  };

  unlock(): void {
    if (!this.#parts.device().needsUnlocking || this.followed) return;
    const spare = hasGaps(this.#wanted) && !this.#isOnWorklet ? this.#makeSpare() : undefined;
    for (const transport of [this.#media, this.#worklet, spare?.media]) transport?.unlock?.();
  }

  async setSinkId(id: string): Promise<void> {
    await this.#media.setSinkId(id);
    this.#onChange();
  }

  dispose(): void {
    this.#isDeaf = true;
    this.#reporter.stop();
    this.#starveWatch.stop();
    this.#worklet.want(NOTHING_WANTED);
    this.#media.dispose();
    this.#spare?.media.dispose();
  }

  // Each change: catch up with what has happened, choose a transport, tell each what it is to do, and report

  readonly #onChange = (): void => {
    if (this.#isDeaf) return;
    this.#catchUp();
    this.#change({});
  };

  readonly #onStarved = (): void => {
    this.#continuity.giveUp();
    this.#change({ motion: 'still' });
  };

  #change(changes: Partial<Wanted>): void {
    const before = this.#wanted;
    const wanted = withChanges(before, changes);
    this.#wanted = wanted;
    if (changes.load) {
      // One that is not under way goes to the media element, which measures it as `preload` says.
      this.#isOnWorklet &&= (isRunning(wanted) || isHeld(wanted)) && !this.followed;
      this.#beginLoad();
    }
    if (changes.seek) this.#continuity.showSeek();
    if (this.#isDueToChangeOver(before)) this.#changeOver(before);
    this.#apply();
    if (this.#isOnWorklet && isRunning(wanted) && this.#worklet.snapshot.activity === 'stopped') {
      // It was refused, as iOS does after a drag. The media element may still be allowed to play.
      this.#wasInHand = false;
      this.#changeOver(this.#wanted);
      this.#apply();
    }
    this.#catchUp();
    if (isRunning(wanted) && !isRunning(before)) this.unlock();
    this.#report();
  }

  #report(): void {
    const { tracks, track } = this.#wanted;
    const { snapshot } = this.#active;
    this.#continuity.follow(snapshot);
    this.#cutWatch.follow(snapshot, this.#wanted);
    const { status } = this;
    this.#starveWatch.look(status);
    this.#reporter.look(status, tracks.at(track)?.end);
  }

  /** What a transport has done by itself, or at the word of the page or the system, is now what is wanted. */
  #catchUp(): void {
    const before = this.#wanted;
    if (this.#isOnWorklet) {
      this.#ranOn = this.#worklet.snapshot.ranOn;
      this.#giveWayIfMediaIsUsed();
    }
    const { load } = this.#active.snapshot;
    // A hold outlasts the worklet's next track, and not a source that the page puts in.
    const staysHeld = isHeld(before) && (this.#isOnWorklet || load === before.load);
    const changes: Partial<Wanted> = {
      ...this.#media.controls,
      ...(load !== before.load && { load }),
      ...(!staysHeld && { motion: this.#trueMotion(), thrown: undefined }),
    };
    if (this.#wanted === before && changesNothing(before, changes)) return;
    this.#wanted = withChanges(this.#wanted, changes);
    if (changes.load) this.#beginLoad();
    this.#apply();
  }

  /** By the page or the system, while the worklet is active. */
  #giveWayIfMediaIsUsed(): void {
    const wanted = this.#wanted;
    const { load, activity, seeking } = this.#media.snapshot;
    if (load !== this.#mediaLoad) {
      this.#isOnWorklet = false;
    } else if (seeking && this.followed && isRunning(wanted)) {
      this.#isOnWorklet = false;
      this.#wanted = { ...wanted, seek: undefined };
      this.#apply();
    } else if (activity === 'running' && !isHeld(wanted)) {
      this.#changeOver(wanted);
    }
  }

  /** A failure leaves the motion as it was wanted, for another try. */
  #trueMotion(): Motion {
    const { activity, broken } = this.status;
    // A coast that reaches the end leaves it to the media element to finish.
    const isPlayedOut = activity === 'finished' && this.#isOnWorklet && this.#choose() === 'media';
    const isAsWanted = isRunning(this.#wanted) === (activity === 'running') && !isHeld(this.#wanted);
    if (isAsWanted || isPlayedOut || (broken && isRunning(this.#wanted))) return this.#wanted.motion;
    return activity === 'running' ? 'at-speed' : 'still';
  }

  #beginLoad(): void {
    this.#continuity = new Continuity();
    this.#preparedAt = undefined;
    if (this.#isOnWorklet) return;
    this.#mediaLoad = this.#wanted.load;
    this.#wasInHand = false;
    this.#wanted = { ...this.#wanted, expectsHand: false };
  }

  /** The worklet takes over only in silence. It gives way as soon as it is not the choice, unless it is braking. */
  #isDueToChangeOver(before: Wanted): boolean {
    const wanted = this.#wanted;
    const { runningRate, broken } = this.status;
    const isNewLoad = wanted.load !== before.load;
    const jumps = isNewLoad || !!newSeek(before, wanted);
    if (broken && !isNewLoad) return false;
    if (this.#isOnWorklet)
      return (wanted.motion !== 'braking' || runningRate === 0 || jumps) && this.#choose() === 'media';
    const startsInSilence = isRunning(wanted) && (jumps || (!isRunning(before) && runningRate === 0));
    return (startsInSilence || wanted.motion === 'scratching') && this.#choose() === 'worklet';
  }

  /** The other transport goes on from where this one is, unless another place has been asked for since `before`. */
  #changeOver(before: Wanted): void {
    const wanted = this.#wanted;
    const { status, ranges } = this;
    const source = sourceOf(wanted);
    const isSameLoad = wanted.load === before.load;
    const jumps = !isSameLoad || !!newSeek(before, wanted);
    if (isSameLoad) this.#continuity.changeOver({ ...status, seeking: status.seeking || jumps }, ranges);
    this.#isOnWorklet = !this.#isOnWorklet;
    if (!this.#isOnWorklet) this.#mediaLoad = wanted.load;
    else if (source) this.#worklet.access.askHost(source, wanted.crossOrigin);

    const next = this.#active.snapshot;
    const here = { seconds: status.time };
    // A seek would cut a fade short, and letting go brings one.
    const isFading = isHeld(wanted) && next.runningRate > 0;
    const isThere = isFading || here.seconds === (next.load === wanted.load ? next.time : 0);
    const mayBeGrabbedAgain = wanted.expectsHand && isSameLoad && this.#samplesOf(source) !== 'none';
    this.#preparedAt = mayBeGrabbedAgain ? here : undefined;
    this.#wanted = {
      ...wanted,
      ...(!jumps && { seek: isThere ? undefined : here }),
      ...(isRunning(before) && isRunning(wanted) && status.runningRate > 0 && { motion: 'at-speed' }),
    };
  }

  #apply(): void {
    this.#isDeaf = true;
    try {
      this.#tellTransports(this.#wanted);
    } finally {
      this.#isDeaf = false;
    }
  }

  #tellTransports(wanted: Wanted): void {
    const standing: Wanted = { ...wanted, motion: 'still', seek: undefined };
    if (this.#isOnWorklet) {
      if (this.#isMediaOfNoUse) this.#mediaLoad = NO_LOAD;
      // One that is empty has nothing to fade.
      const motion = isHeld(wanted) && this.#mediaLoad !== NO_LOAD ? 'held' : 'still';
      this.#media.want({ ...standing, load: this.#mediaLoad, motion });
      this.#worklet.want(wanted);
    } else {
      this.#worklet.want({
        ...standing,
        load: this.#preparedAt ? wanted.load : NO_LOAD,
        seek: this.#preparedAt,
      });
      this.#media.want(wanted);
      this.#preloadNext();
    }
    this.#spare?.media.want({ ...standing, load: this.#spare.load, preload: 'auto', loopsSource: false });
  }

  // Choosing

  get #active(): Transport {
    return this.#isOnWorklet ? this.#worklet : this.#media;
  }

  get #readableSource(): Source | undefined {
    return this.can.beRead && !this.status.broken ? sourceOf(this.#wanted) : undefined;
  }

  get #isHandHeard(): boolean {
    return this.#isOnWorklet && this.#wanted.motion === 'scratching';
  }

  #samplesOf(source: Source | undefined): Samples {
    return source && this.can.beRead ? this.#worklet.access.samplesOf(source) : 'none';
  }

  #choose(samples = this.#samplesOf(sourceOf(this.#wanted))): EngineKind {
    const wanted = this.#wanted;
    const { isPhone, isHidden, rampsCleanly } = this.#parts.device();
    const worklet = this.#isOnWorklet ? this.#worklet.snapshot : undefined;
    const isCoasting = worklet?.activity === 'running' && worklet.isCoasting;
    const isThrown = isRunning(wanted) && (wanted.thrown !== undefined || isCoasting);
    return chooseEngine({
      setting: this.followed ? 'media' : wanted.engine,
      samples,
      preservesPitch: wanted.preservesPitch,
      isInHand: wanted.motion === 'scratching' || (!!worklet && (isHeld(wanted) || isThrown)),
      wasInHand: this.#wasInHand,
      isOnWorklet: !!worklet && worklet.activity !== 'stopped',
      hasGaps: hasGaps(wanted),
      hasUncleanRamps: wanted.spinUp + wanted.spinDown > 0 && !rampsCleanly,
      isPhone,
      isHidden,
    });
  }

  #noteHand({ motion, seek }: Partial<Wanted>): void {
    // A hand that was too quick for the samples has played nothing.
    if (motion && this.#isHandHeard) this.#wasInHand ||= this.#worklet.snapshot.hasSamples;
    const breaksOff = motion === 'still' || motion === 'braking' || (seek && isRunning(this.#wanted));
    if (breaksOff && this.#parts.device().isPhone) this.#wasInHand = false;
  }

  #lookAheadToPlay(): void {
    const source = this.#readableSource;
    if (!source || this.#choose('exact') === 'media') return;
    this.#worklet.access.askHost(source, this.#wanted.crossOrigin);
    if (this.#expectsPlay) this.prepare('play');
  }

  // The media elements

  /**
   * Beside the worklet it would go on downloading, or keep an error. After a hand, or on a phone, it is soon needed again.
   * One that is still opening is left to finish, since emptying it then can hang WebKitGTK.
   */
  get #isMediaOfNoUse(): boolean {
    const { readyState, error } = this.#media.snapshot;
    const { activity, isWaiting, isCoasting } = this.#worklet.snapshot;
    const playsAlone = activity === 'running' && !isWaiting && !isCoasting && !this.#parts.device().isPhone;
    const isDone =
      readyState > READY_STATES.HAVE_NOTHING && (playsAlone || this.#mediaLoad !== this.#wanted.load);
    return !this.followed && (isDone || error !== undefined);
  }

  #makeSpare(): Spare {
    this.#spare ??= { media: this.#parts.createMedia(this.#onChange), load: NO_LOAD };
    return this.#spare;
  }

  #preloadNext(): void {
    const next = isRunning(this.#wanted) && sourceToPreload(this.#wanted, this.#media.snapshot);
    if (!next || !this.#parts.device().loadsAhead || this.#choose(this.#samplesOf(next)) === 'worklet')
      return;
    const spare = this.#makeSpare();
    if (spare.load.source !== next || spare.media.snapshot.time !== 0) spare.load = { source: next };
  }

  /** If the spare has that source ready, the two change places. Returns the load to go on with. */
  #takeSpareFor(load: Load): Load {
    const spare = this.#spare;
    if (!spare) return load;
    const { error, duration, time } = spare.media.snapshot;
    const isReady = spare.load.source === load.source && error === undefined && duration > 0 && time === 0;
    if (!isReady || this.#isOnWorklet) {
      spare.load = NO_LOAD;
      return load;
    }
    // It keeps its source for now, as its last sound may have yet to be heard.
    this.#spare = { media: this.#media, load: this.#mediaLoad };
    this.#media = spare.media;
    return spare.load;
  }
}

import type { PlayerEventType } from '../events.js';
import { type Engine, interruption } from '../../engines/engine.js';
import type { EngineReport } from '../../engines/events.js';
import { isRunning, type Wanted } from '../../engines/wanted.js';
import { type Fault, NETWORK_ERROR } from '../../tracks/faults.js';
import type { Side } from '../../tracks/side.js';
import { isLive, type Track } from '../../tracks/track.js';
import { type Source, waitsForPlay } from '../../formats/source.js';
import type { Candidate } from '../../tracks/candidate.js';
import type { Effect, Message, Request } from './messages.js';
import {
  currentTrack,
  hasEnded,
  INITIAL_STATE,
  inStepWith,
  isPaused,
  isStopped,
  loopsWholeSource,
  type PlaybackState,
  trackDuration,
  trackTime,
} from './state.js';
import { eventsBetween, transition } from './transition.js';

const NO_TRACKS: readonly Track[] = [];
/** Long enough to read its message. */
const FAULT_SHOWN_MS = 5000;

/** One that is not about what is heard. */
const passingFault = ({ phase, fault }: PlaybackState): Fault | undefined =>
  phase.name === 'playing' ? fault : undefined;

/** What an effect asks of the engine. */
function changesFor(effect: Effect): Partial<Wanted> {
  switch (effect.type) {
    case 'load':
      return { load: { source: effect.source }, seek: undefined };
    case 'seek':
      return { seek: { seconds: effect.time } };
    case 'motion':
      return { motion: effect.motion };
    case 'diagnose':
      return {};
  }
}

export interface PlaybackListener {
  /** It is called in the middle of things, so it must not send requests. */
  onEvent(type: PlayerEventType): void;
  /** The current track's length has been found. */
  onMeasured(): void;
  /** Finds out why a source has failed with that `MediaError` code. */
  diagnose(source: Source, code: number): Promise<Fault>;
  /** A chance to play a source that has failed, again or in some other way. Resolves to whether it was taken. */
  rescue?(source: Source, fault: Fault): Promise<boolean>;
}

/** Runs the rules against an engine: it keeps the state, carries out effects, and fires events. It needs no DOM. */
export class Playback {
  #state = INITIAL_STATE;
  #engine: Engine;
  readonly #listener: PlaybackListener;
  /** The engine's promise from when it was last started. */
  #started = Promise.resolve();
  /** Resolves once the last failure has its fault. */
  #diagnosed = Promise.resolve();
  /** How often the engine has failed. That may end in a new start, which a waiting `play()` then follows. */
  #failures = 0;
  /** Calls to `play()` that wait for a record that is being tried out. */
  #waitingPlays: (() => void)[] = [];
  #faultTimer?: number;

  constructor(engine: Engine, listener: PlaybackListener) {
    this.#engine = engine;
    this.#listener = listener;
    engine.listen((report) => this.#onReport(report));
  }

  get engine(): Engine {
    return this.#engine;
  }

  /** It takes in what the engine has done but not yet reported. */
  get state(): PlaybackState {
    return inStepWith(this.#state, this.#engine.status);
  }

  get side(): Side | undefined {
    return this.#state.side;
  }

  get track(): Track | undefined {
    return currentTrack(this.#state);
  }

  get paused(): boolean {
    return isPaused(this.state);
  }

  /** As `paused`, but also while a `play` waits for a record that is on its way. */
  get stopped(): boolean {
    return isStopped(this.state);
  }

  get held(): boolean {
    return this.#state.phase.name === 'held';
  }

  get ended(): boolean {
    return hasEnded(this.#state, this.#engine.status);
  }

  /** The current track's length: NaN until it is known, and Infinity for a live stream. */
  get duration(): number {
    return isLive(this.track) ? Infinity : trackDuration(this.#state, this.#engine.status);
  }

  /** Seconds into the current track. */
  get time(): number {
    return trackTime(this.#state, this.#engine.status);
  }

  /** Seconds into the side. */
  get position(): number {
    return (this.side?.starts[this.#state.track] ?? 0) + this.time;
  }

  /** The rate at which the position is really moving. */
  get runningRate(): number {
    return this.held ? 0 : this.#engine.status.runningRate;
  }

  send(request: Request): void {
    this.#dispatch(request);
  }

  seekInTrack(time: number): void {
    this.send({ type: 'seek', place: { track: this.#state.track, time } });
  }

  /** Forward or back along the side, over the joins between tracks. */
  seekBy(seconds: number): void {
    if (this.side) this.send({ type: 'seek', place: this.side.placeAt(this.position + seconds) });
  }

  /** Moves a held record, into other tracks too. Returns by how much, which is less at the record's ends. */
  moveHandBy(seconds: number): number {
    const place = this.side?.carryOver({ track: this.#state.track, time: this.time + seconds });
    if (!place) return 0;
    this.send({ type: 'move-hand', place });
    return seconds + this.time - place.time;
  }

  /** The promise is as a media element's, but one that is ignored makes no unhandled rejection. */
  play(): Promise<void> {
    this.send({ type: 'play' });
    const outcome = this.#state.offer ? this.#outcomeAfterOffer() : this.#outcomeOfPlay();
    outcome.catch(() => {});
    return outcome;
  }

  put(side: Side | undefined, { play }: { play: boolean }): void {
    this.send({ type: 'put', side });
    if (play && side) this.send({ type: 'play' });
  }

  /** Puts a record on if it turns out to have something to play, and nothing overtakes it. Resolves to whether it did. */
  async offer(candidate: Promise<Candidate>, { play }: { play: boolean }): Promise<boolean> {
    const id = Symbol('offer');
    this.#dispatch({ type: 'offered', id, play });
    // However opening it goes wrong, it must not leave the offer open.
    const { side, fault } = await candidate.catch((): Candidate => ({}));
    const { offer } = this.#state;
    if (offer?.id !== id) {
      side?.discard();
      return false;
    }
    if (side && offer.isAwaited) this.#dispatch({ type: 'arrived', side });
    else if (side) this.put(side, { play: offer.play && !waitsForPlay(side.tracks[0]?.source) });
    // A copy, since the same fault as the last would not count as news.
    this.#dispatch({ type: 'offer-over', fault: fault && { ...fault } });
    return side !== undefined;
  }

  /** Tells of a record that was not even tried. */
  refuse(fault: Fault): void {
    this.#dispatch({ type: 'offer-over', fault: { ...fault } });
  }

  /** Tells of something wrong with the record that is on. */
  note(fault: Fault): void {
    this.#dispatch({ type: 'noted', fault });
  }

  /** Goes on with another engine, and no record. */
  switchTo(engine: Engine): void {
    this.#engine.dispose();
    this.#engine = engine;
    engine.listen((report) => this.#onReport(report));
    // The old record goes with its engine, which is no `recordchange`.
    this.#state.side?.discard();
    this.#state = { ...this.#state, side: undefined };
    this.send({ type: 'adopt', side: undefined });
  }

  #outcomeOfPlay(): Promise<void> {
    if (this.#engine.status.empty)
      return Promise.reject(new DOMException('There is no record on the player.', 'NotSupportedError'));
    if (this.held) return Promise.resolve();
    const started = this.#started;
    const failuresBefore = this.#failures;
    return started.catch(async (reason: unknown) => {
      if (this.#failures === failuresBefore && !this.#engine.status.broken) throw reason;
      // So that whoever hears of it finds the fault there.
      await this.#diagnosed;
      const playsOn = this.#started !== started && !this.paused;
      if (!playsOn) throw reason;
      await this.#outcomeOfPlay();
    });
  }

  async #outcomeAfterOffer(): Promise<void> {
    const startedBefore = this.#started;
    const faultBefore = this.#state.fault;
    await new Promise<void>((resolve) => this.#waitingPlays.push(resolve));
    if (this.#started !== startedBefore) return this.#outcomeOfPlay();
    // The last record plays on.
    if (!this.paused) return;
    const { fault } = this.#state;
    throw fault && fault !== faultBefore
      ? new DOMException('The record cannot be played.', 'NotSupportedError')
      : interruption();
  }

  #onReport(report: EngineReport): void {
    this.#commit(this.state);
    if (report.type === 'measured') {
      this.#listener.onMeasured();
    } else if (report.type === 'event') {
      if (report.event === 'timeupdate') this.#dispatch({ type: 'advanced' });
      this.#listener.onEvent(report.event);
    } else {
      this.#dispatch(report);
    }
  }

  #dispatch(message: Message): void {
    const engine = this.#engine;
    this.#commit(this.state);
    const { state, effects } = transition(this.#state, message, engine.status);
    const { side, track, loop } = state;
    const route = { tracks: side?.tracks ?? NO_TRACKS, track, loop, loopsSource: loopsWholeSource(state) };
    const changes: Partial<Wanted> = Object.assign(route, ...effects.map(changesFor));
    for (const report of engine.want(changes))
      if (report.type === 'event') this.#listener.onEvent(report.event);
    if (isRunning(changes)) {
      this.#started = engine.whenPlaying();
      this.#started.catch(() => {});
    }
    for (const effect of effects)
      if (effect.type === 'diagnose') this.#diagnosed = this.#diagnose(effect.source, effect.code);
    // The engine may have refused to start.
    this.#commit(inStepWith(state, engine.status));
  }

  async #diagnose(source: Source, code: number): Promise<void> {
    this.#failures += 1;
    const isUnplayable = code !== NETWORK_ERROR && !source.isIncomplete;
    if (isUnplayable && this.side?.options.skipsFailures) source.failure = code;
    const fault = await this.#listener.diagnose(source, code);
    const isRescued = await this.#listener.rescue?.(source, fault);
    if (!isRescued) this.#dispatch({ type: 'diagnosed', source, fault });
  }

  #timeFault(): void {
    clearTimeout(this.#faultTimer);
    if (passingFault(this.#state))
      this.#faultTimer = setTimeout(() => this.#dispatch({ type: 'fault-over' }), FAULT_SHOWN_MS);
  }

  #commit(state: PlaybackState): void {
    const before = this.#state;
    if (state === before) return;
    this.#state = state;
    if (!before.side?.isSameRecordAs(state.side)) before.side?.discard();
    if (passingFault(state) !== passingFault(before)) this.#timeFault();
    if (!state.offer?.play) for (const resume of this.#waitingPlays.splice(0)) resume();
    for (const type of eventsBetween(before, state)) this.#listener.onEvent(type);
    this.#listener.onEvent('statechange');
  }
}

// A lazy part: the sound of a record under the hand.
import type { OwnMedia } from '../outputs/own-media.js';
import { heardTimeOf } from '../quirks.js';
import { discard } from '../reading/discard.js';
import type { Place } from '../records/side.js';
import type { Stage } from '../sounds/sounds.js';
import { HandPath } from './hand-path.js';
import { coast, handBack, isThrow } from './letting-go.js';
import { type OpenDecoder, Tape } from './tape.js';
import { addScratchWorklet, LAG_SECONDS, type Run, Voice } from './voice.js';
import type { SampleWindow } from './worklet.js';

/** A window reaches this far each way. */
const REACH_SECONDS = 5;
/**
 * It is replaced once the needle is this near its edge. On a slow machine decoding can make Firefox's sound drop out, so
 * that is done early while nothing sounds, and late while something does.
 */
const MARGIN_SECONDS = { silent: 3.5, sounding: 1.5 };
/** By then the music has faded out under the hand. */
const AFTER_FADE_MS = 200;
/** The voice plays on for at most this long while the output starts, on a slow host. */
const LONGEST_RUN_SECONDS = 10;

/** A processor's name can be registered only once in a context. */
const worklets = new WeakMap<BaseAudioContext, Promise<boolean>>();

/** One that could not be loaded is tried again for the next track. */
function readyWorklet(context: BaseAudioContext): Promise<boolean> {
  const add = (): Promise<boolean> =>
    addScratchWorklet(context).then(
      () => true,
      () => false,
    );
  const ready = worklets.get(context)?.then((isThere) => isThere || add()) ?? add();
  worklets.set(context, ready);
  return ready;
}

/** Scratches one side. Each promise says whether that is possible; none rejects. */
export class Scratcher {
  readonly #stage: Stage;
  readonly #tape: Tape;
  readonly #worklet: Promise<boolean>;
  #window?: SampleWindow;
  #centre = NaN;
  #decoded = Promise.resolve(true);
  /** The latest, which may be running on after its hand. */
  #voice?: Voice;
  /** While a hand holds the record, or it coasts. */
  #hand?: { path: HandPath; voice?: Voice };

  constructor(stage: Stage, openDecoder: OpenDecoder) {
    const { side, state } = stage.playback;
    this.#stage = stage;
    this.#tape = new Tape(side!.tracks, state.track, openDecoder);
    this.#worklet = readyWorklet(stage.outlet.context);
  }

  /** Decodes round the needle, unless that is done. */
  prepare(): Promise<boolean> {
    return this.#cover(this.#place, MARGIN_SECONDS.silent);
  }

  async grab(volume: number): Promise<boolean> {
    void this.#hand?.voice?.end();
    const hand = { path: new HandPath(this.#position, performance.now() / 1000) };
    this.#hand = hand;
    const prepared = this.#cover(this.#place);
    setTimeout(() => this.#hand === hand && this.prepare(), AFTER_FADE_MS);
    if ((await this.#worklet) && this.#hand === hand) {
      const voice = new Voice(this.#stage.outlet.destination, this.#position);
      if (this.#window) void voice.supply(this.#window);
      voice.level.value = volume;
      this.#hand.voice = voice;
      this.#voice = voice;
    }
    return prepared;
  }

  /** `stamp` is the pointer event's. */
  followHand(stamp: number): void {
    const offset = this.#stage.outlet.context.currentTime - performance.now() / 1000;
    this.#hand?.voice?.move(this.#hand.path.add(this.#position, stamp / 1000, offset));
    void this.#cover(this.#place);
  }

  /** Ends the hold, for a hand that was moving at `thrown` times the record's speed. Resolves once its voice is silent. */
  async letGo(thrown: number, motorRate: number): Promise<void> {
    const { playback } = this.#stage;
    const hand = this.#hand;
    const voice = this.#isAudible ? hand?.voice : undefined;
    if (voice && isThrow(thrown, motorRate)) {
      const goesOn = (): boolean => this.#hand === hand && playback.held;
      await coast(playback, { thrown, motor: motorRate }, goesOn, (run) => this.#run(voice, run));
      // Another hand has caught it, or the arm.
      if (this.#hand !== hand && playback.runningRate === 0) return;
    }
    const output = voice && this.#isAudible && playback.held ? this.#stage.coverable : undefined;
    this.#hand = undefined;
    if (output) output.fader.share = 0;
    playback.send({ type: 'release' });
    if (output) await this.#runUntilCaughtUp(voice!, output);
    await hand?.voice?.end();
  }

  /** Silences the hand, and leaves the hold to the caller. Resolves once it has faded out. */
  async drop(): Promise<void> {
    const voice = this.#hand?.voice;
    this.#hand = undefined;
    await voice?.end();
  }

  close(): void {
    void this.drop();
    this.#tape.close();
    discard(this.#window?.channels);
    this.#window = undefined;
  }

  get #place(): Place {
    const { state, time } = this.#stage.playback;
    return { track: state.track, time };
  }

  get #position(): number {
    return this.#tape.positionOf(this.#place);
  }

  /** Whether the voice has the samples at the needle, and is playing them. */
  get #isAudible(): boolean {
    const { playback, outlet } = this.#stage;
    const { start = NaN, channels, sampleRate = NaN } = this.#window ?? {};
    const into = this.#position - start;
    const hasSamples = into >= 0 && into < (channels?.[0].length ?? 0) / sampleRate;
    return (
      hasSamples && !playback.paused && !!this.#hand?.voice?.level.value && outlet.context.state === 'running'
    );
  }

  /** Has the voice go on from the needle by itself. */
  #run(voice: Voice, run: Run): void {
    const time = this.#stage.outlet.context.currentTime;
    voice.move({ ...run, place: this.#position, time, reach: LONGEST_RUN_SECONDS + 1 });
    void this.#cover(this.#place);
  }

  async #runUntilCaughtUp(voice: Voice, output: OwnMedia): Promise<void> {
    const { playback, outlet } = this.#stage;
    const { track, jumps } = playback;
    const rate = output.steadyRate ?? 0;
    const from = { time: output.time, at: outlet.context.currentTime + LAG_SECONDS };
    const secondsRun = (): number => heardTimeOf(outlet.context) - from.at;
    const heard = (): number => from.time + rate * secondsRun();
    const level = (): number => (output.muted ? 0 : output.volume);
    let share = 1;
    this.#run(voice, { speed: rate });
    const goesOn = (): boolean => {
      const hasMoved = playback.track !== track || playback.jumps !== jumps || playback.held;
      if (hasMoved || !this.#window || secondsRun() > LONGEST_RUN_SECONDS) return false;
      voice.level.value = share * level();
      void this.#cover({ track: playback.state.track, time: heard() - track!.start });
      return true;
    };
    const setShare = (next: number): void => {
      share = next;
      voice.level.value = share * level();
    };
    await handBack(output, heard, setShare, goesOn);
  }

  async #cover(place: Place, margin = MARGIN_SECONDS.sounding): Promise<boolean> {
    const position = this.#tape.positionOf(place);
    const isCovered = Math.abs(position - this.#centre) < REACH_SECONDS - margin;
    if (!isCovered) {
      this.#centre = position;
      // In turn, and only the latest, so that a fast hand cannot pile up decoders.
      this.#decoded = this.#decoded.then((ok) => (position === this.#centre ? this.#decode(place) : ok));
    }
    return (await this.#decoded) && this.#worklet;
  }

  async #decode(place: Place): Promise<boolean> {
    try {
      const window = await this.#tape.decode(place, REACH_SECONDS);
      discard(this.#window?.channels);
      this.#window = window;
      void this.#voice?.supply(window);
      return true;
    } catch {
      return false;
    }
  }
}

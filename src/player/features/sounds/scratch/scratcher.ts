// The sound of a record under the hand.
import type { MediaEngine } from '../../../engines/media/media-engine.js';
import { heardTimeOf } from '../../../engines/quirks.js';
import { discard } from '../../../formats/decoding/discard.js';
import type { Place } from '../../../tracks/side.js';
import type { SoundHost } from '../sound-host.js';
import { HandPath } from './hand-path.js';
import { coast, handBack, isThrow } from './letting-go.js';
import { type OpenDecoder, Tape } from './tape.js';
import { addScratchWorklet, LAG_SECONDS, type Run, Voice } from './voice.js';
import type { SampleWindow } from '../../../formats/decoding/sample-window.js';

/** A window reaches this far each way. */
const REACH_SECONDS = 5;
/**
 * It is replaced once the needle is this near its edge. On a slow machine decoding can make Firefox's sound drop out, so
 * that is done early while nothing sounds, and late while something does.
 */
const MARGIN_SECONDS = { silent: 3.5, sounding: 1.5 };
/** By then the music has faded out under the hand. */
const AFTER_FADE_MS = 200;
/** The voice plays on for at most this long while the engine starts, on a slow host. */
const LONGEST_RUN_SECONDS = 10;

/** A processor's name can be registered only once in a context. */
const worklets = new WeakMap<BaseAudioContext, Promise<boolean>>();

/** One that could not be loaded is tried again for the next hand. */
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
  readonly #host: SoundHost;
  readonly #tape: Tape;
  #worklet: Promise<boolean>;
  #window?: SampleWindow;
  #centre = NaN;
  #decoded = Promise.resolve(true);
  /** The latest, which may be running on after its hand. */
  #voice?: Voice;
  /** While a hand holds the record, or it coasts. */
  #hand?: { path: HandPath; voice?: Voice };

  constructor(host: SoundHost, openDecoder: OpenDecoder) {
    const { side, state } = host.playback;
    this.#host = host;
    this.#tape = new Tape(side!.tracks, state.track, openDecoder);
    this.#worklet = readyWorklet(host.outlet.context);
  }

  /** Decodes round the needle, unless that is done. */
  prepare(): Promise<boolean> {
    return this.#cover(this.#place, MARGIN_SECONDS.silent);
  }

  async grab(volume: number): Promise<boolean> {
    this.#worklet = readyWorklet(this.#host.outlet.context);
    void this.#hand?.voice?.end();
    const hand = { path: new HandPath(this.#position, performance.now() / 1000) };
    this.#hand = hand;
    const prepared = this.#cover(this.#place);
    setTimeout(() => this.#hand === hand && this.prepare(), AFTER_FADE_MS);
    if ((await this.#worklet) && this.#hand === hand) {
      const voice = new Voice(this.#host.outlet.destination, this.#position);
      if (this.#window) void voice.supply(this.#window);
      voice.level.value = volume;
      this.#hand.voice = voice;
      this.#voice = voice;
    }
    return prepared;
  }

  /** `stamp` is the pointer event's. */
  followHand(stamp: number): void {
    const offset = this.#host.outlet.context.currentTime - performance.now() / 1000;
    this.#hand?.voice?.move(this.#hand.path.add(this.#position, stamp / 1000, offset));
    void this.#cover(this.#place);
  }

  /** Ends the hold, for a hand that was moving at `thrown` times the record's speed. Resolves once its voice is silent. */
  async letGo(thrown: number, motorRate: number): Promise<void> {
    const { playback } = this.#host;
    const hand = this.#hand;
    const voice = this.#isAudible ? hand?.voice : undefined;
    if (voice && isThrow(thrown, motorRate)) {
      const goesOn = (): boolean => this.#hand === hand && playback.held;
      await coast(playback, { thrown, motor: motorRate }, goesOn, (run) => this.#run(voice, run));
      // Another hand has caught it, or the arm.
      if (this.#hand !== hand && playback.runningRate === 0) return;
    }
    const engine = voice && this.#isAudible && playback.held ? this.#host.coverable : undefined;
    this.#hand = undefined;
    if (engine) engine.fader.share = 0;
    playback.send({ type: 'release' });
    if (engine) await this.#runUntilCaughtUp(voice!, engine);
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
    const { state, time } = this.#host.playback;
    return { track: state.track, time };
  }

  get #position(): number {
    return this.#tape.positionOf(this.#place);
  }

  /** Whether the voice has the samples at the needle, and is playing them. */
  get #isAudible(): boolean {
    const { playback, outlet } = this.#host;
    const { start = NaN, channels, sampleRate = NaN } = this.#window ?? {};
    const into = this.#position - start;
    const hasSamples = into >= 0 && into < (channels?.[0].length ?? 0) / sampleRate;
    return (
      hasSamples && !playback.paused && !!this.#hand?.voice?.level.value && outlet.context.state === 'running'
    );
  }

  /** Has the voice go on from the needle by itself. */
  #run(voice: Voice, run: Run): void {
    const time = this.#host.outlet.context.currentTime;
    voice.move({ ...run, place: this.#position, time, reach: LONGEST_RUN_SECONDS + 1 });
    void this.#cover(this.#place);
  }

  async #runUntilCaughtUp(voice: Voice, engine: MediaEngine): Promise<void> {
    const { playback, outlet } = this.#host;
    const { track, jumps } = playback;
    const rate = engine.steadyRate ?? 0;
    const from = { time: engine.time, at: outlet.context.currentTime + LAG_SECONDS };
    const secondsRun = (): number => heardTimeOf(outlet.context) - from.at;
    const heard = (): number => from.time + rate * secondsRun();
    const level = (): number => (engine.muted ? 0 : engine.volume);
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
    await handBack(engine, heard, setShare, goesOn);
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

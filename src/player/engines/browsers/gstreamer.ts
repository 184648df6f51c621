// What our own use of sound needs where WebKit plays through GStreamer, as seen in WebKitGTK 2.50. These are left to the
// browser, since a bare `<audio>` fails alike: Ogg under `loop`, a lost connection, a server without ranges, a
// `MediaRecorder` file's length and seeks, a `volume` or a new source during a load, and pitch in Web Audio.
import { fileName, type Source } from '../../formats/source.js';
import { sleep } from '../../sleep.js';
import { NOT_SUPPORTED } from '../../tracks/faults.js';
import { type Media, playableRate, READY_STATES, type WithTracks } from '../element/media.js';
import { WatchedMedia } from '../element/watched-media.js';
import type { Snapshot } from '../transport.js';
import type { Outlet } from '../outlets/outlet.js';

const LOOK_EVERY_MS = 25;
/** A file may really be empty, and a stream may trickle in. */
const PATIENCE_MS = { length: 2000, format: 5000 };
/** Each change of rate is a seek that empties the pipeline, and the quick ones of a slider can hang it. */
const MS_BETWEEN_RATE_CHANGES = 350;
/** Paused before that seek is over, the element starts again by itself. */
const RATE_CHANGE_MS = 3000;
/** Letting go of the record is a seek, after which it now and then stands still for good. Only a new load mends that. */
const STUCK_SECONDS = 4;
const OGG_MARK = 'OggS\0';
/** Not silence, but so small that adding it changes no sample of the music. */
const UNHEARD_LEVEL = 1e-20;
/** A context that sounds has about this much in its output. */
const RESERVE_SECONDS = 0.05;

const hasNoTracks = ({ audioTracks }: WithTracks): boolean => audioTracks?.length === 0;

/**
 * `loadedmetadata` can come before the length or the format is known, and no event follows. It also comes for a web page
 * or an image, with no error. This holds it back until it is true.
 * It also sees our gestures through: the pitch slider's changes of rate, and the seek of a hand that lets go.
 */
class GStreamerMedia extends WatchedMedia {
  #verdict?: 'audio' | 'not-audio';
  #lookTimer?: number;
  #rateTimer?: number;
  #stuckTimer?: number;
  #rateChangedAt = -Infinity;
  #isToStayPaused = false;

  override get snapshot(): Omit<Snapshot, 'load'> {
    const seen = super.snapshot;
    return this.#hasRestarted ? { ...seen, activity: 'stopped', runningRate: 0 } : seen;
  }

  override play(): void {
    this.#isToStayPaused = false;
    super.play();
    this.#watchForSticking(this.snapshot.time);
  }

  override seek(seconds: number): void {
    super.seek(seconds);
    this.#watchForSticking(this.snapshot.time);
  }

  override pause(): void {
    this.#isToStayPaused = true;
    super.pause();
  }

  override setRate(rate: number): void {
    const waitMs = this.#rateChangedAt + MS_BETWEEN_RATE_CHANGES - performance.now();
    clearTimeout(this.#rateTimer);
    if (playableRate(rate) === this.media.playbackRate) return;
    if (waitMs > 0 && !this.media.paused) {
      this.#rateTimer = setTimeout(() => this.setRate(rate), waitMs);
      return;
    }
    this.#rateChangedAt = performance.now();
    super.setRate(rate);
  }

  override reset(): void {
    super.reset();
    clearTimeout(this.#lookTimer);
    clearTimeout(this.#stuckTimer);
    this.#verdict = undefined;
  }

  protected override get readyState(): number {
    return this.#lacking && this.#verdict !== 'audio' ? READY_STATES.HAVE_NOTHING : super.readyState;
  }

  protected override get error(): number | undefined {
    return super.error ?? (this.#verdict === 'not-audio' ? NOT_SUPPORTED : undefined);
  }

  protected override hear(type: string): void {
    if (this.#hasRestarted) this.pause();
    if (type === 'loadedmetadata') this.#look(0);
    else super.hear(type);
  }

  get #hasRestarted(): boolean {
    return (
      this.#isToStayPaused && !this.media.paused && performance.now() - this.#rateChangedAt < RATE_CHANGE_MS
    );
  }

  get #lacking(): 'length' | 'format' | undefined {
    const { media } = this;
    if (media.duration === 0) return 'length';
    return media.duration === Infinity && hasNoTracks(media) ? 'format' : undefined;
  }

  /** Until it is under way from `start`. */
  #watchForSticking(start: number, stillSeconds = 0): void {
    const before = this.snapshot.time;
    clearTimeout(this.#stuckTimer);
    this.#stuckTimer = setTimeout(() => {
      const { activity, isStarved, time } = this.snapshot;
      const isStill = time === before && !isStarved;
      if (activity !== 'running' || Math.abs(time - start) > 1) return;
      if (!isStill || stillSeconds + 1 < STUCK_SECONDS)
        return this.#watchForSticking(start, isStill ? stillSeconds + 1 : 0);
      this.#verdict = undefined;
      this.reopenAt(time);
    }, 1000);
  }

  #look(waitedMs: number): void {
    const lacking = this.#lacking;
    const isTrackless = hasNoTracks(this.media);
    const isEmpty = lacking === 'length' && isTrackless;
    if (lacking && !isEmpty && waitedMs < PATIENCE_MS[lacking]) {
      this.#lookTimer = setTimeout(() => this.#look(waitedMs + LOOK_EVERY_MS), LOOK_EVERY_MS);
      return;
    }
    this.#verdict = lacking && isTrackless ? 'not-audio' : 'audio';
    super.hear('loadedmetadata');
  }
}

async function runThroughReserve(context: AudioContext): Promise<void> {
  const end = context.currentTime + RESERVE_SECONDS;
  while (context.state === 'running' && context.currentTime < end) await sleep(LOOK_EVERY_MS);
}

export const GSTREAMER = {
  rampsCleanly: false,
  // With libpulse 16, an element that has loaded is silent for as long again as it has waited to be played.
  loadsAhead: false,
  // A context otherwise runs at 44.1 kHz whatever the device does, and most devices then resample it, coarsely.
  contextOptions: { sampleRate: 48_000 },

  watch: (media: Media, onEvent: (type: string) => void): WatchedMedia => new GStreamerMedia(media, onEvent),

  /** It lists no video tracks for a local file. */
  hasNoSound: (media: WithTracks): boolean =>
    media.readyState >= READY_STATES.HAVE_FUTURE_DATA && media.duration < Infinity && hasNoTracks(media),

  /** An Ogg file has no length until it has loaded. A local file that is not audio deadlocks the page under `auto`. */
  leastPreload: (source: Source | undefined): 'auto' | 'metadata' =>
    source && (source.isOgg ?? /\.(og.|opus)$/i.test(fileName(source))) ? 'auto' : 'metadata',

  /** So a local file is known as Ogg by its first bytes. One that cannot be read is left for the element to report. */
  async inspect(source: Source): Promise<void> {
    const head = source.file?.slice(0, OGG_MARK.length).text();
    if (head) source.isOgg = (await head.catch(() => '')) === OGG_MARK;
  },

  /** A context's silence is dropped, so it has nothing in reserve as a sound begins. On a busy machine that then breaks off. */
  keepFed({ context, destination }: Outlet): () => void {
    const filler = new ConstantSourceNode(context, { offset: UNHEARD_LEVEL });
    filler.connect(destination);
    filler.start();
    return () => filler.stop();
  },

  /** A context stops and starts again when its first processor is registered. In mid-sound that can hang the page. */
  hush({ context, destination }: Outlet): () => Promise<void> {
    destination.gain.value = 0;
    return () => {
      destination.gain.value = 1;
      // `keepFed` has to build up the reserve before the music comes.
      return runThroughReserve(context);
    };
  },

  /** A context that has a worklet, and is suspended in mid-sound, can hang the page at its next `resume()`. */
  drain: runThroughReserve,
};

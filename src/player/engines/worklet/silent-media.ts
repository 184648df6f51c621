import { WAV_FORMATS, wavHeader } from '../../formats/containers/wav-header.js';
import { isVolumeLocked } from '../browsers/volume-lock.js';
import { UNHEARD_VOLUME } from '../element/media.js';

const SAMPLE_RATE = 8000;
/** Browsers take media of a few seconds for a notification. */
const SECONDS = 10;
const ZERO = 128;

let url: string | undefined;

/** Firefox ignores media whose samples are all 0, so this is one step above. A steady level makes no sound. */
function silentFile(): Blob {
  const samples = new Uint8Array(SECONDS * SAMPLE_RATE).fill(isVolumeLocked() ? ZERO : ZERO + 1);
  const header = wavHeader({
    format: WAV_FORMATS.pcm,
    channels: 1,
    rate: SAMPLE_RATE,
    width: 1,
    length: samples.length,
  });
  return new Blob([header, samples], { type: 'audio/wav' });
}

/**
 * Plays beside the worklet, since browsers give media keys and the system's controls only to a media element. Through
 * it the worklet is also under the rules for autoplay, and stops when the system or a closing document says so.
 */
export class SilentMedia {
  readonly #holder: Element;
  readonly #onPause: () => void;
  #audio?: HTMLAudioElement;

  constructor(holder: Element, onPause: () => void) {
    this.#holder = holder;
    this.#onPause = onPause;
  }

  /** False if the browser refuses. */
  play(muted: boolean): boolean {
    this.#audio ??= this.#create();
    const audio = this.#audio;
    audio.muted = muted;
    audio.play().catch(() => {});
    // A page's policy may forbid the file, which costs only the media keys.
    return !audio.paused || !!audio.error;
  }

  /** Call it inside a gesture. On iOS the end of a drag is none, and that is when it first has to play. */
  unlock(): void {
    this.#audio ??= this.#create();
    if (this.#audio.paused) this.#audio.load();
  }

  pause(): void {
    this.#audio?.pause();
  }

  setMuted(muted: boolean): void {
    if (this.#audio) this.#audio.muted = muted;
  }

  #create(): HTMLAudioElement {
    url ??= URL.createObjectURL(silentFile());
    const audio = Object.assign(new Audio(url), { loop: true, volume: UNHEARD_VOLUME });
    audio.addEventListener('pause', () => audio.paused && !audio.error && this.#onPause());
    this.#holder.append(audio);
    return audio;
  }
}

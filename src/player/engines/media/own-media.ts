import { browser } from '../browsers/browser.js';
import { isVolumeLocked } from '../browsers/volume-lock.js';
import { READY_STATES, setPreservesPitch, setSinkIdOf } from '../element/media.js';
import type { Abilities, MediaTransport, Ranges, Snapshot } from '../transport.js';
import {
  type Controls,
  isHeld,
  isRunning,
  isSameRate,
  newSeek,
  NOTHING_WANTED,
  type Wanted,
} from '../wanted.js';
import { Fader } from './fader.js';
import { Loader } from './loader.js';
import { Motor } from './motor.js';

/** An `<audio>` of the player's own. It fades for a hand, and has a motor and a brake where those are clean. */
export class OwnMedia implements MediaTransport {
  readonly #audio = new Audio();
  readonly #watched = browser().watch(this.#audio, () => this.#onEvent());
  readonly #motor = new Motor(this.#audio, (rate) => this.#watched.setRate(rate));
  readonly #fader = new Fader(this.#audio);
  readonly #loader = new Loader(this.#audio, {
    onChange: () => this.#onEvent(),
    onReloaded: () => isRunning(this.#wanted) && this.#start(),
  });
  readonly #onChange: () => void;
  #wanted = NOTHING_WANTED;
  #isUnlocked = false;
  #node?: AudioNode;

  constructor(holder: Element, onChange: () => void) {
    this.#onChange = onChange;
    setPreservesPitch(this.#audio, false);
    holder.append(this.#audio);
  }

  get snapshot(): Snapshot {
    const wanted = this.#wanted;
    const { error, duration, currentSrc, isWaiting } = this.#loader;
    const seen = this.#watched.snapshot;
    // An error of the element's counts once the loader has given up on it.
    const isInDoubt = error === undefined && (seen.error !== undefined || this.#loader.isInDoubt);
    const isWindingDown = isHeld(wanted) || (wanted.motion === 'braking' && this.#motor.isRamping);
    return {
      ...seen,
      load: wanted.load,
      error,
      currentSrc,
      isStarved: seen.isStarved && !isWaiting,
      ...(duration > 0 && !seen.duration && { duration, readyState: READY_STATES.HAVE_METADATA }),
      ...(isInDoubt && { activity: isRunning(wanted) ? 'running' : 'stopped', isWaiting: true }),
      ...(isWindingDown && { activity: 'stopped' }),
    };
  }

  get ranges(): Ranges {
    return this.#audio;
  }

  get controls(): Controls {
    const { volume, muted, rate, crossOrigin } = this.#wanted;
    return {
      volume: isVolumeLocked() ? 1 : volume,
      muted,
      rate,
      crossOrigin,
      sinkId: this.#audio.sinkId ?? '',
    };
  }

  get can(): Abilities {
    return { changeRate: true, changeVolume: !isVolumeLocked(), mute: true, playFiles: true, beRead: true };
  }

  want(wanted: Wanted): void {
    const before = this.#wanted;
    const isNewLoad = wanted.load !== before.load;
    const seek = newSeek(before, wanted);
    this.#wanted = wanted;
    this.#applySettings(before);
    // The brake would carry it past the place that is asked for.
    if (isNewLoad || (seek && !isRunning(before))) this.#halt();
    if (isNewLoad) this.#watched.reset();
    this.#loader.want(wanted);
    if (isHeld(wanted) && !isHeld(before)) this.#fader.fadeOut(() => this.#halt());
    if (isHeld(before) && !isHeld(wanted)) this.#fader.fadeIn();
    if (seek) this.#watched.seek(seek.seconds);

    if (isRunning(wanted)) {
      if (isNewLoad || !isRunning(before)) this.#start();
      else if (!isSameRate(wanted.rate, before.rate)) this.#motor.changeRate(wanted);
    } else if (wanted.motion !== before.motion && !isHeld(wanted)) {
      const canBrake = wanted.motion === 'braking' && this.#watched.snapshot.runningRate > 0;
      if (canBrake) this.#motor.brake(wanted, () => this.#halt());
      else this.#halt();
    }
  }

  unlock(): void {
    if (!this.#isUnlocked && this.#audio.paused && this.snapshot.time === 0) this.#audio.load();
  }

  setSinkId(id: string): Promise<void> {
    return setSinkIdOf(this.#audio, id);
  }

  dispose(): void {
    this.#watched.dispose();
    this.want(NOTHING_WANTED);
    this.#node?.disconnect();
  }

  #applySettings(before: Wanted): void {
    const audio = this.#audio;
    const { volume, muted, crossOrigin, sinkId, loopsSource, preservesPitch, outlet } = this.#wanted;
    if (volume !== before.volume) this.#fader.volume = volume;
    if (muted !== before.muted) audio.muted = muted;
    if (crossOrigin !== before.crossOrigin) audio.crossOrigin = crossOrigin;
    if (loopsSource !== before.loopsSource) audio.loop = loopsSource;
    if (preservesPitch !== before.preservesPitch) setPreservesPitch(audio, preservesPitch);
    if (sinkId !== before.sinkId && sinkId !== audio.sinkId) this.setSinkId(sinkId).catch(() => {});
    if (outlet && !this.#node) {
      this.#node = outlet.context.createMediaElementSource(audio);
      this.#node.connect(outlet.output);
    }
  }

  /** An empty element that is told to play waits for its source, and so the gesture counts for a conversion too. */
  #start(): void {
    const audio = this.#audio;
    this.#motor.start(this.#wanted);
    this.#watched.play();
    if (audio.paused) this.#motor.stopRamp();
    else this.#isUnlocked = true;
  }

  #halt(): void {
    this.#motor.stopRamp();
    this.#watched.pause();
  }

  #onEvent(): void {
    const { source } = this.#wanted.load;
    const { error, readyState } = this.#watched.snapshot;
    // Before anyone reads its tags.
    if (source?.formats && readyState > READY_STATES.HAVE_NOTHING) source.src = this.#loader.currentSrc;
    if (error !== undefined) this.#loader.fail(error);
    if (this.#loader.error !== undefined) this.#halt();
    this.#onChange();
  }
}

import { LazyFile } from '../../../lazy/lazy-file.js';
import type { openDecoder } from '../../formats/decoding/open-decoder.js';
import { readerFile } from '../../formats/lazy-files.js';
import { playableRate } from '../element/media.js';
import type { Outlet } from '../outlets/outlet.js';
import { isHeld, isRunning, NOTHING_WANTED, type Wanted } from '../wanted.js';
import { crackle } from './crackle.js';
import type { Pickup, PickupListener } from './pickup.js';

const soundsFile = new LazyFile('turntable-sounds', () => import('./turntable-sounds.js'));

export async function loadWorkletCode(): Promise<{ Pickup: typeof Pickup; openDecoder: typeof openDecoder }> {
  const [sounds, reader] = await Promise.all([soundsFile.load(), readerFile.load()]);
  return { Pickup: sounds.Pickup, openDecoder: reader.openDecoder };
}

export interface Orders {
  wanted: Wanted;
  /** Where the needle is, or is to be: seconds into the source of the wanted track. */
  seconds: number;
  /** Whether it is to stay just there, and so cannot brake. */
  isPinned: boolean;
}

/** Loads a `Pickup`, and keeps it in step with orders that may change several times in one call. */
export class PickupLink {
  readonly #outlet: Outlet;
  readonly #orders: () => Orders;
  readonly #listener: PickupListener;
  #pickup?: Pickup;
  #given = NOTHING_WANTED;
  #mustMove = true;
  #thrown?: number;
  #isDue = false;
  #isClosed = false;

  constructor(outlet: Outlet, orders: () => Orders, listener: PickupListener) {
    this.#outlet = outlet;
    this.#orders = orders;
    this.#listener = listener;
    loadWorkletCode()
      .then(({ Pickup, openDecoder }) => {
        if (this.#isClosed) return;
        this.#pickup = new Pickup(
          outlet,
          (source, signal) => openDecoder(source, { crossOrigin: orders().wanted.crossOrigin, signal }),
          listener,
        );
        this.#update();
      })
      .catch(() => this.#isClosed || listener.onFailure('worklet'));
  }

  /** Undefined while it has yet to hear where the needle is to be. */
  get pickup(): Pickup | undefined {
    return this.#mustMove ? undefined : this.#pickup;
  }

  get isReady(): boolean {
    return this.#pickup?.isReady ?? false;
  }

  get isCoasting(): boolean {
    return this.#thrown !== undefined || (this.pickup?.isCoasting ?? false);
  }

  /** The orders have changed. With `moved`, their place is not just where the needle has come to. */
  update({ moved, thrown }: { moved: boolean; thrown: number | undefined }): void {
    this.#mustMove ||= moved;
    this.#thrown ??= thrown;
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => {
      this.#isDue = false;
      this.#update();
    });
  }

  /** A hand goes on being heard while the player changes track under it. */
  moveHand(seconds: number, stamp: number): void {
    this.#pickup?.move(seconds, stamp);
  }

  close(): void {
    this.#isClosed = true;
    this.#pickup?.close();
  }

  #update(): void {
    const pickup = this.#pickup;
    if (this.#isClosed) return;
    if (pickup) this.#give(pickup, this.#orders());
    this.#thrown = undefined;
    if (!this.#isClosed) this.#listener.onChange();
  }

  #give(pickup: Pickup, orders: Orders): void {
    const { wanted, seconds } = orders;
    const given = this.#given;
    const isInHand = isHeld(wanted);
    const motor = motorFor(given, orders, pickup.speed);
    this.#given = wanted;
    const hasPlace = pickup.follow(wanted);
    if (!hasPlace || (this.#mustMove && !(isInHand && pickup.isHeld))) {
      pickup.goTo(seconds);
      this.#mustMove = false;
    }
    if (volumeOf(wanted) !== volumeOf(given)) pickup.setVolume(volumeOf(wanted));
    this.#giveSurface(pickup, wanted, given);
    if (isInHand && !pickup.isHeld) pickup.hold(seconds);
    if (motor) pickup.drive(motor.speed, motor.acceleration);
    if (!isInHand && pickup.isHeld) pickup.release(this.#thrown);
    pickup.fill({ expectsHand: wanted.expectsHand });
  }

  #giveSurface(pickup: Pickup, { surfaceNoise: level, turnSeconds }: Wanted, given: Wanted): void {
    const needsSamples = level > 0 && (turnSeconds !== given.turnSeconds || given.surfaceNoise === 0);
    if (needsSamples)
      pickup.setSurface({ level, channels: crackle(turnSeconds, this.#outlet.context.sampleRate) });
    else if (level !== given.surfaceNoise) pickup.setSurface({ level });
  }
}

const volumeOf = ({ muted, volume }: Wanted): number => (muted ? 0 : volume);

/** What the motor is to be told, if anything. It runs on under a hand. */
function motorFor(
  given: Wanted,
  { wanted, isPinned }: Orders,
  speedNow: number,
): { speed: number; acceleration: number } | undefined {
  const { motion, spinUp, spinDown } = wanted;
  const rate = playableRate(wanted.rate);
  /** It would gain or lose `fullRate` in `ms`. */
  const towards = (speed: number, fullRate: number, ms: number): { speed: number; acceleration: number } => ({
    speed,
    acceleration: (1000 * fullRate) / ms,
  });
  if (isHeld(wanted)) return undefined;
  if (!isRunning(wanted)) {
    const isNews = motion !== given.motion || wanted.seek !== given.seek;
    return isNews ? towards(0, rate, isPinned ? 0 : spinDown) : undefined;
  }
  if (!isRunning(given) || wanted.motion !== given.motion)
    return towards(rate, rate, motion === 'spin-up' ? spinUp : 0);
  if (wanted.rate === given.rate) return undefined;
  return towards(rate, Math.max(1, rate), rate > speedNow ? spinUp : spinDown);
}

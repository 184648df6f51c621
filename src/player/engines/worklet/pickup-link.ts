import { LazyFile } from '../../../lazy/lazy-file.js';
import type { openDecoder } from '../../formats/decoding/open-decoder.js';
import { readerFile } from '../../formats/lazy-files.js';
import type { Route, Surface } from '../engine.js';
import type { Outlet } from '../outlets/outlet.js';
import { crackle } from '../crackle.js';
import type { Pickup, PickupListener } from './pickup.js';

const soundsFile = new LazyFile('turntable-sounds', () => import('./turntable-sounds.js'));

export async function loadWorkletCode(): Promise<{ Pickup: typeof Pickup; openDecoder: typeof openDecoder }> {
  const [sounds, reader] = await Promise.all([soundsFile.load(), readerFile.load()]);
  return { Pickup: sounds.Pickup, openDecoder: reader.openDecoder };
}

/** What the worklet is to do. */
export interface Orders {
  route: Route;
  /** Where the needle is, or is to be: seconds into the source of the route's track. */
  seconds: number;
  motor: { speed: number; acceleration: number };
  isHeld: boolean;
  expectsHand: boolean;
  volume: number;
  surface: Surface;
}

/** Loads a `Pickup`, and keeps it in step with orders that may change several times in one call. */
export class PickupLink {
  readonly #outlet: Outlet;
  readonly #orders: () => Orders;
  readonly #listener: PickupListener;
  #pickup?: Pickup;
  #given?: Orders;
  #mustMove = true;
  #thrown?: number;
  #isDue = false;
  #isClosed = false;

  constructor(
    outlet: Outlet,
    crossOrigin: () => string | null,
    orders: () => Orders,
    listener: PickupListener,
  ) {
    this.#outlet = outlet;
    this.#orders = orders;
    this.#listener = listener;
    loadWorkletCode()
      .then(({ Pickup, openDecoder }) => {
        if (this.#isClosed) return;
        this.#pickup = new Pickup(
          outlet,
          (source, signal) => openDecoder(source, { crossOrigin: crossOrigin(), signal }),
          listener,
        );
        this.#update();
      })
      .catch(() => this.#isClosed || listener.onNoWorklet());
  }

  /** Undefined while it has yet to hear where the needle is to be. */
  get pickup(): Pickup | undefined {
    return this.#mustMove ? undefined : this.#pickup;
  }

  get isReady(): boolean {
    return this.#pickup?.isReady ?? false;
  }

  /** The orders have changed. With `moved`, their place is not just where the needle has come to. */
  update({ moved = false, thrown }: { moved?: boolean; thrown?: number } = {}): void {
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
    this.#listener.onChange();
  }

  #give(pickup: Pickup, orders: Orders): void {
    const { route, seconds, motor, isHeld, expectsHand, volume, surface } = orders;
    const given = this.#given;
    this.#given = orders;
    const hasPlace = pickup.follow(route);
    if (!hasPlace || (this.#mustMove && !(isHeld && pickup.isHeld))) {
      pickup.goTo(seconds);
      this.#mustMove = false;
    }
    if (volume !== given?.volume) pickup.setVolume(volume);
    if (surface !== given?.surface) this.#giveSurface(pickup, surface, given?.surface);
    if (isHeld && !pickup.isHeld) pickup.hold(seconds);
    if (motor !== given?.motor) pickup.drive(motor.speed, motor.acceleration);
    if (!isHeld && pickup.isHeld) pickup.release(this.#thrown);
    pickup.fill({ expectsHand });
  }

  #giveSurface(pickup: Pickup, { seconds, level }: Surface, given: Surface | undefined): void {
    const needsSamples = level > 0 && (seconds !== given?.seconds || given.level === 0);
    pickup.setSurface({
      level,
      ...(needsSamples && { channels: crackle(seconds, this.#outlet.context.sampleRate) }),
    });
  }
}

import { setOrRemove } from '../../../dom/host-attributes.js';
import { type Followable, type Media, preservesPitch, setPreservesPitch } from '../element/media.js';

/** Those of the page's settings that ours stand in for, and that it gets back. */
export class BorrowedSettings {
  readonly #element: Followable;
  readonly #media: Media;
  #pitch?: { preserves?: boolean; defaultRate: number };
  #loop?: { ofPage: boolean; ours: boolean };
  #preload?: { ofPage: string | undefined };

  constructor(element: Followable, media: Media) {
    this.#element = element;
    this.#media = media;
  }

  /** Call it before a change of rate. */
  takePitch(): void {
    this.#pitch ??= {
      preserves: preservesPitch(this.#element),
      defaultRate: this.#media.defaultPlaybackRate,
    };
  }

  /** Only once it has been taken. */
  setPitch(preserves: boolean): void {
    if (this.#pitch) setPreservesPitch(this.#element, preserves);
  }

  givePitchBack(): void {
    if (!this.#pitch) return;
    const { preserves, defaultRate } = this.#pitch;
    this.#pitch = undefined;
    if (preserves !== undefined) setPreservesPitch(this.#element, preserves);
    this.#media.defaultPlaybackRate = defaultRate;
  }

  setLoop(loop: boolean): void {
    this.#loop = { ofPage: this.#loop?.ofPage ?? this.#media.loop, ours: loop };
    this.#media.loop = loop;
  }

  /** Has it fetch nothing until it plays. */
  takePreload(): void {
    this.#preload ??= { ofPage: this.#element.getAttribute('preload') ?? undefined };
    this.#element.setAttribute('preload', 'none');
  }

  givePreloadBack(): void {
    if (this.#preload) setOrRemove(this.#element, 'preload', this.#preload.ofPage);
    this.#preload = undefined;
  }

  giveBack(): void {
    this.givePreloadBack();
    this.givePitchBack();
    // Unless the page has set it since.
    if (this.#loop?.ours === this.#media.loop) this.#media.loop = this.#loop.ofPage;
  }
}

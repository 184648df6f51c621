import { html, type TemplateResult } from 'lit';
import { warn } from '../../attributes/format.js';
import { cutRpmFormat, sizeFormat } from '../../attributes/record.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { canPlayType } from '../../player/engines/media.js';
import { parsed, text } from '../../attributes/lit/attribute.js';
import { playableOf } from '../../player/tracks/description.js';
import { fileName } from '../../player/formats/source.js';
import { DragController } from '../../input/drag.js';
import { PictureLoader } from '../../dom/picture.js';
import { windowOf } from '../../dom/own-window.js';
import type { RecordPlayer } from '../record-player/record-player.js';
import { withNaturalWidth } from '../shared/natural-width.js';
import { fillsHeightStyles, pictureLikeStyles } from '../shared/picture-like.styles.js';
import { BaseElement } from '../shared/base-element.js';
import { MarkupController } from '../shared/record-markup.js';
import { SpinRecord } from '../spin-record/spin-record.js';
import { styles } from './styles.js';
import { TravellingDisc } from './travelling-disc.js';

const TRAVEL_MS = 380;

/** By what it can do, so that a sleeve does not bring the player's code with it. */
const isPlayer = (element?: Element | null): element is RecordPlayer => !!element && 'loadRecord' in element;

function playerAt(pointer: PointerEvent, root: Document | ShadowRoot): RecordPlayer | undefined {
  const element = root.elementFromPoint(pointer.clientX, pointer.clientY);
  if (isPlayer(element)) return element;
  const inner = element?.shadowRoot;
  return inner && inner !== root ? playerAt(pointer, inner) : undefined;
}

/**
 * A record in its sleeve, to drag onto a `<record-player>` or to activate. Tracks are `<a href>` children.
 *
 * @tag record-sleeve
 * @csspart jacket - The square cover.
 * @csspart title - The title under it.
 * @csspart artist - The line under the title.
 * @cssproperty [--sleeve-color=#c9402a] - A jacket that has no cover.
 * @fires {ErrorEvent} error - `cover` failed to load. The plain jacket stays.
 */
export class RecordSleeve extends BaseElement {
  protected static override defaultTag = 'record-sleeve';
  static override styles = [pictureLikeStyles, fillsHeightStyles, styles];

  static override define(tag?: string): void {
    SpinRecord.define();
    super.define(tag);
  }

  /** The audio, for a record of one track. */
  @text declare src: string;

  /** A picture for the record. */
  @text declare cover: string;

  /** The record's title. */
  @text declare label: string;

  /** Who plays on it. */
  @text declare artist: string;

  /** 7, 10 or 12 inches. */
  @parsed(sizeFormat, 12) declare size: RecordSize;

  /** The speed that it was cut at. 33 and 33.3 mean 33⅓. */
  @parsed(cutRpmFormat, LONG_PLAY_RPM) declare rpm: number;

  /** The id of the player that a click or a key loads. Unset, the page's first. */
  @text declare for: string;

  readonly #markup = new MarkupController(this);
  #cover = new PictureLoader(this);
  #target?: RecordPlayer;
  /** A drag ends in a click, which is not one. */
  #dragged = false;
  #disc?: TravellingDisc;
  #drag = new DragController(this, {
    onStart: () => {
      this.#dragged = false;
      return true;
    },
    onMove: (event, strayed) => {
      if (strayed) this.#carry(event);
    },
    onEnd: (how) => {
      if (this.#dragged) this.#deliver(how === 'drop' ? this.#target : undefined);
      this.#aimAt(undefined);
    },
  });

  /** Puts the record on its player and plays it, as a click does. */
  play(): void {
    const root = this.getRootNode() as Document;
    const player = this.for
      ? root.getElementById?.(this.for)
      : [root, this.ownerDocument, document]
          .flatMap((each) => [...each.querySelectorAll('*')])
          .find(isPlayer);
    if (isPlayer(player)) this.#deliver(player);
    else if (this.for) warn(this.localName, 'for', this.for, 'Use the id of a <record-player>.');
    else console.warn(`<${this.localName}> has nothing to play on. Add a <record-player> to the page.`);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#disc?.putBack();
  }

  #aimAt(player?: RecordPlayer): void {
    if (player !== this.#target) this.#target?.invite(false);
    this.#target = player;
    player?.invite(true);
  }

  #carry(event: PointerEvent): void {
    this.#dragged = true;
    this.#disc?.carryTo({ x: event.clientX, y: event.clientY });
    this.#aimAt(playerAt(event, this.ownerDocument));
  }

  /** Loads the player at once, inside the gesture, and sends the disc after it; without one, back to the sleeve. */
  #deliver(player?: RecordPlayer): void {
    const { label, artist, cover, size, rpm } = this;
    void player?.loadRecord(
      { label, artist, cover, size, rpm, ...playableOf(this.#markup.current.audio, canPlayType) },
      true,
    );
    if (!this.isConnected || !this.hasUpdated) return;
    const duration = windowOf(this).matchMedia('(prefers-reduced-motion)').matches ? 0 : TRAVEL_MS;
    const place = player?.invite(false);
    place?.animate({ opacity: [0, 0] }, duration);
    this.#disc?.flyTo(place, duration);
  }

  #onClick({ detail }: MouseEvent): void {
    // A key's click has no count, and follows no drag.
    if (!this.#dragged || !detail) this.play();
  }

  protected override willUpdate(): void {
    this.#cover.load(this.cover);
  }

  protected override firstUpdated(): void {
    this.#disc = new TravellingDisc(this.find('.travelling'));
  }

  protected override render(): TemplateResult {
    const { label, artist, size } = this;
    const { src = '', tracks } = playableOf(this.#markup.current.audio, canPlayType);
    const cover = this.#cover.image?.src;
    const title = label || tracks?.[0]?.title || fileName({ src });
    const disc = html`<spin-record
      paused
      .size=${size}
      .cover=${cover}
      .label=${label}
      .artist=${artist}
    ></spin-record>`;
    // Named outright, because Chromium would read the disc's name into the button's in spite of `aria-hidden`.
    const button = html`<button
      aria-label=${`${title} ${artist}`.trim()}
      class="sealed fills-height"
      @click=${this.#onClick}
      @pointerdown=${(event: PointerEvent) => this.#drag.press(event)}
    >
      <div class="room" aria-hidden="true">
        <div class="drawing sealed">
          <div class="inside">
            <div class="travelling" aria-hidden="true">${disc}</div>
            ${disc}
          </div>
          <div part="jacket">${this.#cover.image}</div>
        </div>
      </div>
      <div part="title">${title}</div>
      <div part="artist">${artist}</div>
    </button>`;
    return withNaturalWidth(button);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'record-sleeve': RecordSleeve;
  }
}

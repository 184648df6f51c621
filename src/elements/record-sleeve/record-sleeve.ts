import { html, type PropertyValues, type TemplateResult } from 'lit';
import { warn } from '../../attributes/format.js';
import { type LabelText, labelTextFormat, type Vinyl, vinylFormat } from '../../attributes/keywords.js';
import { runsScript } from '../../attributes/links.js';
import { pressingOf } from '../../attributes/pressing.js';
import { cutRpmFormat, labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { canPlayType } from '../../player/engines/element/media.js';
import { parsed, text } from '../../attributes/lit/attribute.js';
import { playableOf, type RecordDescription } from '../../player/tracks/description.js';
import { fileName } from '../../player/formats/source.js';
import { DragController } from '../../input/drag.js';
import { stopScrollingUnderHolds } from '../../input/touch-intent.js';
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
 * A record in its sleeve. Click it or drag it onto a `<record-player>`, or give it `href` to make it a link. Its
 * `<a href>` children are tracks.
 *
 * @tag record-sleeve
 * @csspart jacket - The square cover.
 * @csspart title - The title under it.
 * @csspart artist - The line under the title.
 * @cssproperty [--sleeve-color=#c9402a] - A jacket that has no cover.
 * @cssproperty [--sleeve-reveal=6%] - How far the disc slides out on hover or focus: a length, or a percentage of the disc.
 * @fires {ErrorEvent} error - `cover` failed to load. The plain jacket stays.
 */
export class RecordSleeve extends BaseElement {
  protected static override defaultTag = 'record-sleeve';
  static override styles = [pictureLikeStyles, fillsHeightStyles, styles];

  static override define(tag?: string): void {
    SpinRecord.define();
    super.define(tag);
  }

  /** The URL of an audio file, a playlist or a cue sheet. */
  @text declare src: string;

  /** The cover image. */
  @text declare cover: string;

  /** The record's title. */
  @text declare label: string;

  /** The artist. */
  @text declare artist: string;

  /** 7, 10 or 12 inches. */
  @parsed(sizeFormat, 12) declare size: RecordSize;

  /** `solid`, `marble`, `splatter` or `split`, in `--record-color` and `--record-second-color`. */
  @parsed(vinylFormat, 'solid') declare vinyl: Vinyl;

  /** An image in the vinyl, under the grooves: a picture disc. It replaces a pattern. */
  @text declare vinylSrc: string;

  /** The label's diameter as a percentage of the disc's, up to 80. */
  @parsed(labelSizeFormat) declare labelSize?: number;

  /** `none` prints no text on the label. */
  @parsed(labelTextFormat, 'auto') declare labelText: LabelText;

  /** The speed that the record was cut at. 33 and 33.3 mean 33⅓. */
  @parsed(cutRpmFormat, LONG_PLAY_RPM) declare rpm: number;

  /** The id of the player that a click loads. Defaults to the page's first. */
  @text declare for: string;

  /** Makes it a link instead of a play button. A `javascript:` URL is refused. */
  @text declare href: string;

  readonly #markup = new MarkupController(this);
  #cover = new PictureLoader(this);
  #target?: RecordPlayer;
  /** A drag ends in a click, which is not one. */
  #dragged = false;
  #drawing?: HTMLElement;
  #disc?: TravellingDisc;
  #drag = new DragController(this, {
    onStart: () => true,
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

  /** Frameworks refuse such a URL on an `<a>`, but do not know that this is one. */
  get #safeHref(): string {
    return runsScript(this.href) ? '' : this.href;
  }

  get #record(): RecordDescription {
    const { label, artist, cover, size, rpm } = this;
    const audio = playableOf(this.#markup.current.audio, canPlayType);
    return { label, artist, cover, size, rpm, ...pressingOf(this), ...this.#ownColors, ...audio };
  }

  /** A sleeve that names its pressing has its colours from its own styles. Any other takes the player's. */
  get #ownColors(): Pick<RecordDescription, 'color' | 'secondColor'> {
    if (this.vinyl === 'solid' && !this.vinylSrc && !this.hasAttribute('vinyl')) return {};
    const style = getComputedStyle(this);
    const [color, secondColor] = ['--record-color', '--record-second-color'].map(
      (name) => style.getPropertyValue(name).trim() || undefined,
    );
    return { color, secondColor };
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
    void player?.loadRecord(this.#record, true);
    if (!this.isConnected || !this.hasUpdated) return;
    const duration = windowOf(this).matchMedia('(prefers-reduced-motion)').matches ? 0 : TRAVEL_MS;
    const place = player?.invite(false);
    place?.animate({ opacity: [0, 0] }, duration);
    this.#disc?.flyTo(place, duration);
  }

  #onPress(event: PointerEvent): void {
    if (!this.#drag.active) this.#dragged = false;
    this.#drag.press(event);
  }

  #onClick({ detail }: MouseEvent): void {
    // A key's click has no count, and follows no drag.
    if (!this.#dragged || !detail) this.play();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#cover.load(this.cover);
    if (!changed.has('href')) return;
    this.#disc?.putBack();
    if (this.href !== this.#safeHref)
      warn(this.localName, 'href', this.href, 'It would run script. Use the address of a page.');
  }

  /** A link and a button each have their own drawing. */
  protected override updated(): void {
    const drawing = this.find('.drawing');
    if (drawing === this.#drawing) return;
    this.#drawing = drawing;
    this.#disc = new TravellingDisc(this.find('.travelling'));
    if (!this.#safeHref) stopScrollingUnderHolds(drawing);
  }

  /** Without the role, Chromium reads the disc's name into the control's in spite of `aria-hidden`. */
  #renderDisc({ turns }: { turns: boolean }): TemplateResult {
    return html`<spin-record
      role="none"
      ?paused=${!turns}
      .playOn=${turns ? 'hover' : undefined}
      spin-up="0.4s"
      spin-down="0.8s"
      .size=${this.size}
      .cover=${this.#cover.image?.src}
      .label=${this.label}
      .artist=${this.artist}
      .vinyl=${this.vinyl}
      .vinylSrc=${this.vinylSrc}
      .labelSize=${this.labelSize}
      .labelText=${this.labelText}
      @settle=${(event: Event) => event.stopPropagation()}
    ></spin-record>`;
  }

  protected override render(): TemplateResult {
    const { label, artist } = this;
    const href = this.#safeHref;
    const { src = '', tracks } = playableOf(this.#markup.current.audio, canPlayType);
    const title = label || tracks?.[0]?.title || fileName({ src });
    const content = html`<div class="room" aria-hidden="true">
        <div class="drawing sealed">
          <div class="inside">
            <div class="travelling" aria-hidden="true">${this.#renderDisc({ turns: false })}</div>
            ${this.#renderDisc({ turns: !!href })}
          </div>
          <div part="jacket">${this.#cover.image}</div>
        </div>
      </div>
      <div part="title">${title}</div>
      <div part="artist">${artist.trim()}</div>`;
    return withNaturalWidth(
      href
        ? html`<a href=${href} class="control sealed fills-height">${content}</a>`
        : html`<button
            class="control sealed fills-height"
            @click=${this.#onClick}
            @pointerdown=${this.#onPress}
          >
            ${content}
          </button>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'record-sleeve': RecordSleeve;
  }
}

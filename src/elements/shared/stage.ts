import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { warnIfUneven } from '../../attributes/film-strip.js';
import { CENTRE, isCentre } from '../../attributes/pivot.js';
import { HeightLimitController } from '../../dom/height-limit.js';
import { PictureLoader } from '../../dom/picture.js';
import { SlottedContent } from '../../dom/slotted-content.js';
import { filmStripOf, type FrameSpan } from '../../math/film-strip.js';
import type { Film, Surface } from '../../rotation/renderers/renderer.js';
import type { BaseElement } from './base-element.js';
import { withNaturalWidth } from './natural-width.js';
import { ShapeStyles } from './shape-styles.js';
import { SvgShapes } from './svg-shapes.js';

type Host = BaseElement & { src: string; srcFrames?: number; pivot: string; interactive: boolean };

interface Options {
  /** The `part` of what turns. */
  part: string;
  /** The angles that a film strip covers. */
  findSpan(): FrameSpan;
  /** Rules for a slotted `<svg>`, which go on the page. */
  svgRules?(tag: string): string;
}

/** The built-in artwork, or `src`. */
export interface Artwork {
  /** For the stage. */
  classes: string;
  content: unknown;
}

interface Scene {
  /** It is not asked for while slotted content or a film strip shows. */
  drawArtwork(): Artwork;
  /** Its name as an image, if it is not just decoration. */
  name?: string;
  onPress?(event: PointerEvent): void;
}

/** What a record or an arm shows: the page's own content, a film strip, or else its artwork. */
export class Stage implements ReactiveController {
  /** Of `src`. */
  readonly picture: PictureLoader;
  readonly content: SlottedContent;
  /** While `src` is a film strip, and it shows. */
  film?: Film;
  readonly #host: Host;
  readonly #options: Options;
  #element?: HTMLElement;
  #shape?: ShapeStyles;
  #shownPivot = CENTRE;

  constructor(host: Host, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    this.picture = new PictureLoader(host);
    this.content = new SlottedContent(host, () => this.element.previousElementSibling as HTMLElement);
    new HeightLimitController(host, {
      findDrawing: () => (host.hasUpdated && !this.isSlotted ? this.element : undefined),
      onChange: (limited) => host.setState('height-limited', limited),
    });
    new SvgShapes(host, { findStage: () => this.element, moreRules: (tag) => options.svgRules?.(tag) });
  }

  /** Stays still, and has the pivot as its `transform-origin`. */
  get element(): HTMLElement {
    this.#element ??= this.#host.renderRoot.querySelector<HTMLElement>('.stage')!;
    return this.#element;
  }

  /** Holds the artwork, and after it the slot. */
  get rotor(): HTMLElement {
    return this.element.firstElementChild as HTMLElement;
  }

  /** The rotor, with any film strip. */
  get surface(): Surface {
    return { rotor: this.rotor, film: this.film };
  }

  /** Whether slotted content has replaced the artwork. */
  get isSlotted(): boolean {
    return this.content.present;
  }

  /** Call it first in each update. */
  read(): void {
    this.content.read();
    this.#host.setState('slotted', this.isSlotted);
    this.picture.load(this.#host.src);
    this.#readFilm();
  }

  /** Takes CSS for the proportions of `src`, where those are not the element's own. */
  reshape(css: string | undefined): void {
    if (css) this.#shape ??= new ShapeStyles(this.#host);
    this.#shape?.take(this.isSlotted ? undefined : css);
  }

  render({ drawArtwork, name, onPress }: Scene): TemplateResult {
    const { classes, content } = this.#chooseArtwork(drawArtwork);
    // No white space between the tags, since a page's `white-space` reaches in to slotted content.
    // prettier-ignore
    return withNaturalWidth(html`<div
      class="stage ${classes}"
      role=${name ? 'img' : nothing}
      aria-label=${name || nothing}
      @pointerdown=${onPress}
    ><div class="rotor" part=${this.#options.part}>${content}<slot @slotchange=${onSlotChange}></slot></div></div>`);
  }

  hostUpdated(): void {
    const { pivot } = this.#host;
    if (pivot === this.#shownPivot) return;
    this.#shownPivot = pivot;
    // Not by `inherit`, under which each new angle would have the rotor's whole style worked out again.
    for (const { style } of [this.element, this.rotor]) style.transformOrigin = pivot;
  }

  #chooseArtwork(drawArtwork: () => Artwork): Artwork {
    if (this.film) return { classes: 'sealed picture film', content: nothing };
    if (!this.isSlotted) {
      const { classes, content } = drawArtwork();
      return { classes: `sealed ${classes}`, content };
    }
    const classes = ['slotted'];
    if (isCentre(this.#host.pivot)) classes.push('centred');
    if (this.content.picture || this.content.isPlainText) classes.push('one-piece');
    return { classes: classes.join(' '), content: nothing };
  }

  #readFilm(): void {
    const { picture, film } = this;
    const count = this.#host.srcFrames;
    const image = this.isSlotted ? undefined : picture.image;
    // A new count may be meant for the image that is on its way.
    if (image && picture.isLoading) return;
    if (!image || !count) {
      this.film = undefined;
    } else if (image !== film?.image || count !== film.count) {
      this.film = { ...filmStripOf(picture.size, count), image, findSpan: this.#options.findSpan };
      warnIfUneven(this.#host.localName, this.film);
    }
  }
}

/** Lit calls a listener on the element that rendered it. */
function onSlotChange(this: Host): void {
  this.requestUpdate();
}

import { parsed, text } from '../../attributes/lit/attribute.js';
import { cutRpmFormat, sizeFormat } from '../../attributes/record.js';
import type { RecordDetails } from '../../audio/records/description.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { BaseElement } from './base-element.js';

/** An element that describes a record, by its attributes and its `<a href>` children. */
export abstract class RecordElement extends BaseElement {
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

  #src = '';
  #links?: MutationObserver;

  /** The audio, for a record of one track. */
  @text
  get src(): string {
    return this.#src;
  }

  set src(src: string) {
    this.#src = src;
    this.onSrcSet?.();
  }

  /** Also called when the value is the same. */
  protected onSrcSet?(): void;

  protected get details(): RecordDetails {
    const { label, artist, cover, size, rpm } = this;
    return { label, artist, cover, size, rpm };
  }

  protected get audio(): { src: string; tracks: { src: string; title: string }[] } {
    const links = this.src ? [] : [...this.querySelectorAll<HTMLAnchorElement>('a[href]')];
    return {
      src: this.src,
      tracks: links.map((link) => ({ src: link.href, title: link.textContent.trim() })),
    };
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#links ??= new MutationObserver(() => this.requestUpdate());
    this.#links.observe(this, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['href'],
    });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#links?.disconnect();
  }
}

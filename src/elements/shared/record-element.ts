import { parsed, text } from '../../attributes/lit/attribute.js';
import { cutRpmFormat, sizeFormat } from '../../attributes/record.js';
import type { RecordDetails } from '../../audio/records/description.js';
import { LONG_PLAY_RPM, type RecordSize } from '../../math/record-sizes.js';
import { BaseElement } from './base-element.js';
import { readMarkup, type RecordMarkup } from './record-children.js';

/** An element that describes a record, by its attributes and its `<source>` or `<a href>` children. */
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
  #children?: MutationObserver;
  /** Kept until something changes, since there may be thousands of links. */
  #markup?: RecordMarkup;

  /** The audio, for a record of one track. */
  @text
  get src(): string {
    return this.#src;
  }

  set src(src: string) {
    this.#src = src;
    this.#markup = undefined;
    this.onSrcSet?.();
  }

  /** Also called when the value is the same. */
  protected onSrcSet?(): void;

  protected get details(): RecordDetails {
    const { label, artist, cover, size, rpm } = this;
    return { label, artist, cover, size, rpm };
  }

  protected get markup(): RecordMarkup {
    if (!this.isConnected) return readMarkup(this, this.src);
    this.#children ??= this.#watchChildren();
    if (this.#children.takeRecords().length > 0) this.#onChildrenChange();
    this.#markup ??= readMarkup(this, this.src);
    return this.#markup;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Its links may lead elsewhere in another document.
    this.#onChildrenChange();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#children?.disconnect();
    this.#children = undefined;
    this.#markup = undefined;
  }

  #watchChildren(): MutationObserver {
    const observer = new MutationObserver(() => this.#onChildrenChange());
    const attributeFilter = ['href', 'src', 'type', 'media'];
    observer.observe(this, { childList: true, subtree: true, characterData: true, attributeFilter });
    return observer;
  }

  #onChildrenChange(): void {
    this.#markup = undefined;
    this.requestUpdate();
  }
}

import { type PropertyValues, render, type TemplateResult } from 'lit';
import { BaseElement } from './base-element.js';

/** What LitElement adds, on top of the base that `<spin-record>` shares without it. */
export abstract class TemplatedElement extends BaseElement {
  protected abstract render(): TemplateResult;

  /** The first element in the shadow root that matches. */
  protected find<Found extends Element = HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector(selector)!;
  }

  protected override update(changed: PropertyValues): void {
    const template = this.render();
    super.update(changed);
    render(template, this.renderRoot, { host: this });
  }
}

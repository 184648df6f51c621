import { html, type TemplateResult } from 'lit';

/** Adds the strut that `pictureLikeStyles` describes. No white space lies between, since the page could make it show. */
// prettier-ignore
export const withNaturalWidth = (sealed: TemplateResult): TemplateResult =>
  html`<div class="natural-width"></div>${sealed}`;

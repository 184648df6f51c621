import { type CSSResult, unsafeCSS } from 'lit';
import { supports } from '../../dom/supports.js';

/** Lists an element's states in browsers that have no `:state()`, for our style sheets and the page's. */
export const STATES_ATTRIBUTE = 'data-states';

export const hasCustomStates = (): boolean => supports('selector(:state(any))');

/** A selector for a state, in either form. */
export const state = (name: string): CSSResult =>
  unsafeCSS(`:is(:state(${name}), [${STATES_ATTRIBUTE}~='${name}'])`);

/**
 * For `@supports`. Vertical sliders and `align-content` on blocks cannot be asked for, but every engine had them
 * by the time that it had custom states.
 */
export const BEFORE_CUSTOM_STATES = unsafeCSS('not selector(:state(any))');

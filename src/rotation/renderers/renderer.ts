import type { FilmStrip, FrameSpan } from '../../math/film-strip.js';
import type { Matrix } from '../../math/geometry.js';
import type { Motion } from '../../math/motion.js';

/** What a renderer draws on. The pivot is the rotor's CSS `transform-origin`. */
export interface Surface {
  /** The relatively positioned element that turns. */
  rotor: HTMLElement;
  /** A round picture at the rotor's centre, made of `<img>` and `<svg>` children, that may be copied. */
  face?: HTMLElement;
  /** Ready-made frames, to be shown in the rotor in place of turning it. */
  film?: Film;
}

export interface Film extends FilmStrip {
  image: HTMLImageElement;
  /** As it is now. */
  findSpan(): FrameSpan;
}

/** The arguments of the last `play`. */
export interface Playing {
  motion: Motion;
  fps?: number;
  pose: number;
}

/** What shows without animations: where a motion ends, or `pose` for one that goes on. */
export const stillAngle = (motion: Motion, pose: number): number =>
  motion.rpm === 0 ? motion.rampAngle : pose;

export interface Renderer {
  /** Follows `motion` until told otherwise, with at most `fps` pictures a second. For `pose`, see `stillAngle`. */
  play(motion: Motion, fps?: number, pose?: number): void;
  /** Leaves the surface as it found it, with no timer, observer or animation. */
  dispose(): void;
}

/** A renderer that can draw any transform, not only a turn. */
export interface MatrixRenderer extends Renderer {
  place(matrix: Matrix): void;
}

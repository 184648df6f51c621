import type { ReactiveController, ReactiveElement } from 'lit';
import type { RendererSetting } from '../attributes/keywords.js';
import { angleAt, hold, isHold, type Motion, rpmAt } from '../math/motion.js';
import { chooseRenderer, type RendererName } from './renderers/choose.js';
import { now } from './clock.js';
import { CssRenderer } from './renderers/css.js';
import { FilmRenderer } from './renderers/film.js';
import { FramesRenderer } from './renderers/frames.js';
import { MatrixFilterRenderer } from './renderers/matrix-filter.js';
import { type Renderer, stillAngle, type Surface } from './renderers/renderer.js';
import { VisibilityController } from './visibility.js';

type Host = ReactiveElement & { renderer?: RendererSetting; fps?: number };

const RENDERERS = {
  css: CssRenderer,
  frames: FramesRenderer,
  'matrix-filter': MatrixFilterRenderer,
  still: undefined,
};

/** What has a motion, and draws it. */
export interface Rotation {
  motion: Motion;
  /** See `RotationController`. */
  pose?: number;
  /** Unwrapped degrees, now. */
  readonly angle: number;
  readonly rpm: number;
}

/** Holds its host's motion, and has a renderer follow it for as long as anyone can see. */
export class RotationController implements Rotation, ReactiveController {
  /**
   * The angle that the page last gave. While it turns, this shows wherever animations do not: out of sight, and in a
   * screenshot that has switched them off. So those are the same each time, as with a CSS animation.
   */
  pose = 0;
  #motion: Motion = hold(0);
  #host: Host;
  #findSurface: () => Surface | undefined;
  readonly visibility: VisibilityController;
  #renderer?: Renderer;
  #surface?: Surface;
  /** Kept until the next update, since live data is drawn far more often. */
  #chosen?: RendererName;
  /** The host's own `hasUpdated` is still false when its controllers hear of the first update. */
  #hasRendered = false;

  constructor(host: Host, findSurface: () => Surface | undefined) {
    this.#host = host;
    this.#findSurface = findSurface;
    this.visibility = new VisibilityController(host, () => this.#draw());
    host.addController(this);
  }

  get motion(): Motion {
    return this.#motion;
  }

  set motion(motion: Motion) {
    this.#motion = motion;
    if (!this.#host.isUpdatePending) this.#draw();
  }

  get angle(): number {
    return isHold(this.#motion) ? this.#motion.rampAngle : angleAt(this.#motion, now());
  }

  get rpm(): number {
    return rpmAt(this.#motion, now());
  }

  hostUpdated(): void {
    this.#hasRendered = true;
    this.#chosen = undefined;
    this.#draw();
  }

  hostDisconnected(): void {
    this.#dropRenderer();
  }

  #dropRenderer(): void {
    this.#renderer?.dispose();
    this.#renderer = undefined;
  }

  #rendererClassFor({ film }: Surface): (new (surface: Surface) => Renderer) | undefined {
    // Nothing turns, so there is nothing to choose.
    if (film) return FilmRenderer;
    this.#chosen ??= chooseRenderer(this.#host.renderer ?? 'auto');
    const chosen = RENDERERS[this.#chosen];
    // Out of sight, a plain transform costs nothing and still prints.
    return chosen && !this.visibility.visible ? CssRenderer : chosen;
  }

  #chooseRenderer(surface: Surface): void {
    const RendererClass = this.#rendererClassFor(surface);
    const isSameSurface = (['rotor', 'face', 'film'] as const).every(
      (name) => surface[name] === this.#surface?.[name],
    );
    if (isSameSurface && RendererClass === this.#renderer?.constructor) return;
    this.#dropRenderer();
    this.#surface = surface;
    if (RendererClass) this.#renderer = new RendererClass(surface);
  }

  /** What there is to draw: out of sight, a still picture. */
  get #shownMotion(): Motion {
    const { visible } = this.visibility;
    if (visible) return this.#motion;
    return hold(visible === false ? stillAngle(this.#motion, this.pose) : this.angle);
  }

  #draw(): void {
    const host = this.#host;
    if (!host.isConnected || !this.#hasRendered) return;
    const surface = this.#findSurface();
    if (!surface) return;
    this.#chooseRenderer(surface);
    this.#renderer?.play(this.#shownMotion, host.fps, this.pose);
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';
import type { RendererSetting } from '../attributes/keywords.js';
import { angleAt, hold, type Motion, rpmAt } from '../math/motion.js';
import { chooseRenderer } from '../renderers/choose.js';
import { now } from '../renderers/clock.js';
import { CssRenderer } from '../renderers/css.js';
import { FramesRenderer } from '../renderers/frames.js';
import { MatrixFilterRenderer } from '../renderers/matrix-filter.js';
import type { Renderer, Surface } from '../renderers/renderer.js';
import { VisibilityController } from './visibility.js';

type Host = ReactiveElement & { renderer: RendererSetting; fps?: number };

const RENDERERS = {
  css: CssRenderer,
  frames: FramesRenderer,
  'matrix-filter': MatrixFilterRenderer,
  still: undefined,
};

/** Holds its host's motion, and has a renderer follow it for as long as anyone can see. */
export class RotationController implements ReactiveController {
  #motion: Motion = hold(0);
  #host: Host;
  #findSurface: () => Surface | undefined;
  readonly visibility: VisibilityController;
  #renderer?: Renderer;
  #surface?: Surface;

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

  /** Unwrapped degrees. */
  get angle(): number {
    return angleAt(this.#motion, now());
  }

  get rpm(): number {
    return rpmAt(this.#motion, now());
  }

  hostUpdated(): void {
    this.#draw();
  }

  hostDisconnected(): void {
    this.#renderer?.dispose();
    this.#renderer = undefined;
  }

  #draw(): void {
    const host = this.#host;
    const surface = host.isConnected && host.hasUpdated && this.#findSurface();
    if (!surface) return;
    const { visible } = this.visibility;
    const motion = this.#motion;
    const chosen = RENDERERS[chooseRenderer(host.renderer)];
    // Out of sight, a plain transform costs nothing and still prints.
    const Kind = visible ? chosen : chosen && CssRenderer;
    if (
      Kind !== this.#renderer?.constructor ||
      surface.rotor !== this.#surface?.rotor ||
      surface.face !== this.#surface.face
    ) {
      this.hostDisconnected();
      this.#renderer = Kind && new Kind((this.#surface = surface));
    }
    // No one will come back to finish a swing that is out of sight, so it shows its end.
    const unseenAngle = visible === false && !motion.rpm ? motion.rampAngle : this.angle;
    this.#renderer?.play(visible ? motion : hold(unseenAngle), host.fps);
  }
}

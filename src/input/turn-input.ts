import type { ReactiveController, ReactiveElement } from 'lit';
import { isElement } from '../dom/measure.js';
import { windowOf } from '../dom/own-window.js';
import { claimMoves } from './claim-moves.js';
import { DragController, type DragEnd } from './drag.js';
import { sliderSteps } from './slider-keys.js';
import { stopScrollingUnderHolds } from './touch-intent.js';
import { type DragReader, turnReader } from './turn-reader.js';
import { countWheelSteps } from './wheel-steps.js';

/** What a visitor turns. Angles count whole turns. */
export interface Turnable {
  /** The angle that events report. */
  readonly angle: number;
  /** Stops it where it is drawn. Returns a function that puts it so many degrees from there. */
  grab(): (degrees: number) => void;
  /** `velocity` is in degrees a second. */
  letGo(velocity: number): void;
  /** Infinite steps go to an end. Without it, keys are left to the page. */
  stepBy?(steps: number): void;
  /** Whether only a sideways touch takes hold. Its `touch-action` then has to leave the rest to the browser. */
  readonly isSideways?: boolean;
  /** For Page Up and Page Down, in place of ten. */
  countPageSteps?(): number;
  /** For a double click. */
  reset?(): void;
  /** For a drag that may not be the `usual` turn about the pivot. Without a reader there is no drag. */
  createReader?(press: PointerEvent, usual: DragReader | undefined): DragReader | undefined;
}

export interface InputOwner {
  isEnabled(): boolean;
  /** An element that does not turn, whose `transform-origin` is the pivot. */
  findStage(): HTMLElement;
  tell(type: 'grab' | 'input' | 'release' | 'change', velocity: number, ending?: DragEnd): void;
}

type Host = ReactiveElement & { wheel?: boolean };

export const CONTROLS =
  'a[href], button, input, label, select, summary, textarea, [contenteditable], [controls], [tabindex]';

/** Pointer, touch, keys and the mouse wheel in; a turn and its events out. Bind `press` to `pointerdown` on the stage. */
export class TurnInput implements ReactiveController {
  readonly #host: Host;
  readonly #turnable: Turnable;
  readonly #owner: InputOwner;
  readonly #drag: DragController;
  readonly #wheelSteps = countWheelSteps();
  #grip?: { reader: DragReader; turnBy(degrees: number): void; startAngle: number };
  /** Whether the last press went too far to be a click. What turns stays under the pointer, so a browser may still take it for one. */
  #hasDragged = false;
  #listening?: { controller: AbortController; hasWheel: boolean };

  constructor(host: Host, turnable: Turnable, owner: InputOwner) {
    this.#host = host;
    this.#turnable = turnable;
    this.#owner = owner;
    this.#drag = new DragController(host, {
      isSideways: turnable.isSideways,
      onStart: (press) => this.#onStart(press),
      onMove: (event, hasStrayed) => this.#onMove(event, hasStrayed),
      onEnd: (how, time) => this.#onEnd(how, how === 'drop' ? this.#velocityAt(time) : 0),
    });
    host.addController(this);
  }

  get isHeld(): boolean {
    return this.#drag.active;
  }

  /** The pointer's degrees a second. */
  get velocity(): number {
    // The clock that its events are stamped by.
    return this.#velocityAt(windowOf(this.#host).performance.now());
  }

  get #isFree(): boolean {
    return this.#owner.isEnabled() && !this.isHeld;
  }

  press(event: PointerEvent): void {
    if (!this.isHeld) this.#hasDragged = false;
    if (!this.#isFree || event.button !== 0 || this.isOnInnerControl(event)) return;
    claimMoves(event);
    this.#drag.press(event, this.#owner.findStage());
  }

  /** A button or a link that the page has put inside keeps its own events. */
  isOnInnerControl(event: Event): boolean {
    const path = event.composedPath() as Node[];
    const inside = path.slice(0, path.indexOf(this.#host) + 1).slice(0, -1);
    const stage = this.#owner.findStage();
    return inside.some((node) => node !== stage && isElement(node) && node.matches(CONTROLS));
  }

  /** As keys would, with their events. */
  stepBy(steps: number): void {
    if (this.#isFree) this.#change(() => this.#turnable.stepBy?.(steps));
  }

  /** Call it before an update reads `isHeld`. */
  endIfDisabled(): void {
    if (!this.#owner.isEnabled()) this.#drag.end();
  }

  /** It listens only while it has to, since a listener that may cancel a touch or the wheel slows scrolling. */
  hostUpdated(): void {
    const hasWheel = this.#owner.isEnabled() ? !!this.#host.wheel : undefined;
    if (hasWheel === this.#listening?.hasWheel) return;
    this.#listening?.controller.abort();
    this.#listening = hasWheel === undefined ? undefined : { controller: this.#listen(hasWheel), hasWheel };
  }

  #listen(hasWheel: boolean): AbortController {
    const host = this.#host;
    const controller = new AbortController();
    const { signal } = controller;
    const stage = this.#owner.findStage();
    stopScrollingUnderHolds(stage, signal);
    stage.addEventListener('click', (event) => this.#keepDragFromContent(event), { signal, capture: true });
    host.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    host.addEventListener('dblclick', (event) => this.#onDoubleClick(event), { signal });
    if (hasWheel) host.addEventListener('wheel', (event) => this.#onWheel(event), { signal, passive: false });
    return controller;
  }

  #velocityAt(time: number): number {
    return this.#grip?.reader.velocityAt(time) ?? 0;
  }

  #onStart(press: PointerEvent): boolean {
    const turnable = this.#turnable;
    const usual = turnReader(this.#owner.findStage(), press);
    const reader = turnable.createReader ? turnable.createReader(press, usual) : usual;
    if (!reader || !this.#owner.isEnabled()) return false;
    const turnBy = turnable.grab();
    this.#grip = { reader, turnBy, startAngle: turnable.angle };
    this.#owner.tell('grab', 0);
    if (reader.atPress && this.isHeld) this.#turnBy(reader.atPress, 0);
    return true;
  }

  #onMove(event: PointerEvent, hasStrayed: boolean): void {
    this.#hasDragged = hasStrayed;
    if (this.#owner.isEnabled()) this.#turnBy(this.#grip!.reader.read(event), this.velocity);
  }

  #onEnd(how: DragEnd, velocity: number): void {
    if (how === 'escape') this.#turnBy(0, 0);
    const { reader, startAngle } = this.#grip!;
    // However long it took, a press that has moved nothing is meant as a click.
    const isSlowClick = how === 'drop' && !this.#hasDragged && this.#turnable.angle === startAngle;
    if (reader.atClick && (how === 'click' || isSlowClick)) this.#turnBy(reader.atClick, 0);
    const hasChanged = this.#turnable.angle !== startAngle;
    this.#turnable.letGo(velocity);
    this.#owner.tell('release', velocity, how);
    if (hasChanged) this.#owner.tell('change', velocity);
  }

  #turnBy(degrees: number, velocity: number): void {
    const before = this.#turnable.angle;
    this.#grip!.turnBy(degrees);
    if (this.#turnable.angle !== before) this.#owner.tell('input', velocity);
  }

  /** For a key or the like, which is over at once. */
  #change(move: () => void): void {
    const before = this.#turnable.angle;
    move();
    if (this.#turnable.angle === before) return;
    this.#owner.tell('input', 0);
    this.#owner.tell('change', 0);
  }

  #onKey(event: KeyboardEvent): void {
    const steps = this.#turnable.stepBy && sliderSteps(event, this.#turnable.countPageSteps?.());
    // Keys typed into slotted content are its own.
    if (!steps || event.target !== this.#host || event.defaultPrevented || !this.#isFree) return;
    event.preventDefault();
    this.stepBy(steps);
  }

  #onWheel(event: WheelEvent): void {
    // Without the focus, someone is only scrolling past.
    if (!this.#isFree || !this.#host.matches(':focus') || event.ctrlKey) return;
    event.preventDefault();
    const steps = this.#wheelSteps(event);
    if (steps !== 0) this.stepBy(steps);
  }

  #keepDragFromContent(click: MouseEvent): void {
    // A key's click has no count, and follows no drag.
    if (this.#hasDragged && click.detail > 0 && click.target !== click.currentTarget) click.stopPropagation();
  }

  #onDoubleClick(event: MouseEvent): void {
    const turnable = this.#turnable;
    const isOurs = !event.defaultPrevented && !this.isOnInnerControl(event);
    if (isOurs && this.#isFree && !this.#hasDragged) this.#change(() => turnable.reset?.());
  }
}

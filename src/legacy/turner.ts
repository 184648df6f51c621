import { resolvePivot } from '../attributes/resolve-pivot.js';
import {
  DEFAULT_STACK_FPS,
  frameAt,
  frameStack,
  type FrameStack,
  MIN_STACK_FRAMES,
} from '../math/frame-stack.js';
import type { Size } from '../math/geometry.js';
import { angleAt, hold, settlesAt, spin, swing } from '../math/motion.js';
import { wrapDegrees } from '../math/numbers.js';
import { filterPainter, type Painter, transformPainter } from './painters.js';
import { createPictureBox, findOriginal } from './picture-box.js';
import { readSetting, SETTING_NAMES, type Settings } from './settings.js';
import { hasFilters, transformProperty } from './transforms.js';

/** The script API of one element. */
export interface Controls {
  renderer: 'css' | 'matrix-filter' | 'still';
  get(name: keyof Settings): Settings[keyof Settings];
  set(name: keyof Settings, value: unknown): void;
  play(): void;
  pause(): void;
}

export interface Turner {
  element: HTMLElement;
  controls: Controls;
  /** Draws for this moment, and returns whether it is still moving. */
  tick(): boolean;
}

const now = (): number => Number(new Date());

const rendererWithoutTransforms = (element: HTMLElement): Controls['renderer'] =>
  hasFilters(element) ? 'matrix-filter' : 'still';

/** Brings one `<spin-record>` or `<pivot-arm>` to life. `wake` asks for ticks. */
export function createTurner(element: HTMLElement, tag: string, wake: () => void): Turner {
  const isRecord = tag === 'spin-record';
  const original = findOriginal(element);
  const box = createPictureBox(element, original);
  const property = transformProperty(element);
  const renderer = property ? 'css' : rendererWithoutTransforms(element);
  const settings = {} as Settings;
  let motion = hold(0);
  let size: Size | undefined;
  let stack: FrameStack | undefined;
  let painter: Painter | undefined;
  let stale = true;
  let shown = NaN;

  const fps = (): number => settings.fps || (property ? 0 : DEFAULT_STACK_FPS);

  function store(name: keyof Settings, value: unknown): void {
    (settings as Record<keyof Settings, unknown>)[name] = readSetting(tag, name, value);
    if (name === 'src' && settings.src) original.src = settings.src;
    // An arm's new angle, or a record's, needs no new copies.
    stale = stale || name !== 'angle';
  }

  function moveFrom(angle: number): void {
    const rpm = settings.paused ? 0 : settings.rpm;
    if (isRecord) motion = spin(now(), angle, rpm, rpm, 0);
    else
      motion = settings.rpm
        ? swing(now(), angle, settings.angle, Math.abs(settings.rpm))
        : hold(settings.angle);
  }

  function repaint(): void {
    painter?.dispose?.();
    painter = undefined;
    shown = NaN;
    stack = motion.rpm && fps() ? frameStack(motion.rpm, fps()) : undefined;
    if (stack && stack.frames < MIN_STACK_FRAMES) stack = undefined;
    if (!size || renderer === 'still') return;
    const pivot = resolvePivot(settings.pivot, size)!;
    painter = property
      ? transformPainter(box.picture, pivot, property)
      : filterPainter(box.picture, size, pivot, stack?.frames ?? 0);
  }

  function tick(): boolean {
    const time = now();
    if (
      stale ||
      original.offsetWidth !== (size?.width ?? 0) ||
      original.offsetHeight !== (size?.height ?? 0)
    ) {
      stale = false;
      size = box.measure();
      repaint();
    }
    const moving = !!motion.rpm || time < settlesAt(motion);
    const pictureTime = moving && fps() ? time - ((time - motion.startsAt) % (1000 / fps())) : time;
    const angle = stack
      ? frameAt(stack, angleAt(motion, time), motion.rpm) * stack.stepDegrees
      : angleAt(motion, pictureTime);
    if (angle !== shown) painter?.show(angle);
    if (painter) shown = angle;
    return moving && !!painter;
  }

  function set(name: keyof Settings, value: unknown): void {
    const angle = angleAt(motion, now());
    store(name, value);
    moveFrom(isRecord && name === 'angle' ? settings.angle : angle);
    wake();
  }

  for (let index = 0; index < SETTING_NAMES.length; index++)
    store(SETTING_NAMES[index], element.getAttribute(SETTING_NAMES[index]));
  moveFrom(settings.angle);
  original.onload = () => {
    stale = true;
    wake();
  };

  const controls: Controls = {
    renderer,
    get: (name) => (isRecord && name === 'angle' ? wrapDegrees(angleAt(motion, now())) : settings[name]),
    set,
    play: () => set('paused', false),
    pause: () => set('paused', true),
  };
  return { element, controls, tick };
}

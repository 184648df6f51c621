import { resolvePivot } from '../../attributes/resolve-pivot.js';
import {
  DEFAULT_STACK_FPS,
  frameAt,
  frameStack,
  type FrameStack,
  MIN_STACK_FRAMES,
} from '../../math/frame-stack.js';
import type { Size } from '../../math/geometry.js';
import { angleAt, hold, type Motion, rpmAt, settlesAt, spin, swing } from '../../math/motion.js';
import { nearestTurn, wrapDegrees } from '../../math/numbers.js';
import type { Turning } from '../../math/stopping.js';
import { each } from '../dom.js';
import { filterPainter, type Painter, transformPainter } from './painters.js';
import { readSetting, SETTING_NAMES, type Settings } from './settings.js';
import type { Ticking } from './ticker.js';
import { hasFilters, transformProperty } from './transforms.js';

/** What turns, at its upright size. */
export interface Rotor {
  element: HTMLElement;
  size: Size;
  /** Whether the filter may make a stack of copies of it. */
  canBeCopied: boolean;
  /** For what shows an angle by other means than turning. */
  painter?: Painter;
}

/** What an element shows. */
export interface Stage {
  /** Whether it needs `layOut` again. */
  hasResized(): boolean;
  /** Undefined while it has no size. */
  layOut(): Rotor | undefined;
}

export interface Turner extends Ticking {
  /** A record's `angle` is the one that it has come to. */
  get(name: keyof Settings): Settings[keyof Settings];
  /** Changes a setting, to be drawn at the next tick. */
  change(name: keyof Settings, value: unknown): void;
  /** Has the stage laid out again at the next tick. */
  invalidate(): void;
  /** Asks `brake` again, if the record has yet to stop. */
  aimAgain(): void;
}

interface TurnerOptions {
  tag: string;
  element: HTMLElement;
  stage: Stage;
  /** Gives each setting's first value. */
  read(name: keyof Settings): unknown;
  /** Whether an arm swings the short way. */
  wraps(): boolean;
  /** The motion of a record whose motor has stopped, if it is not to stop dead. */
  brake?(turning: Turning): Motion | undefined;
}

const now = (): number => Number(new Date());

/** Brings one `<spin-record>` or `<pivot-arm>` to life. */
export function createTurner({ tag, element, stage, read, wraps, brake }: TurnerOptions): Turner {
  const isRecord = tag === 'spin-record';
  const property = transformProperty(element);
  const canTurn = !!property || hasFilters(element);
  const settings = {} as Settings;
  let motion = hold(0);
  let stack: FrameStack | undefined;
  let painter: Painter | undefined;
  let stale = true;
  let shown = NaN;

  const fps = (): number => settings.fps || (property ? 0 : DEFAULT_STACK_FPS);

  function store(name: keyof Settings, value: unknown): void {
    (settings as Record<keyof Settings, unknown>)[name] = readSetting(tag, name, value, settings[name]);
    // An arm's new angle, or a record's, needs no new copies.
    stale = stale || name !== 'angle';
  }

  function spinFrom(angle: number): Motion {
    const time = now();
    const rpm = settings.paused ? 0 : settings.rpm;
    const speed = rpmAt(motion, time);
    const braking = brake && speed && !rpm ? brake({ time, angle, rpm: speed }) : undefined;
    return braking ?? spin(time, angle, rpm, rpm, 0);
  }

  function swingFrom(angle: number): Motion {
    const target = wraps() ? nearestTurn(settings.angle, angle) : settings.angle;
    return settings.rpm ? swing(now(), angle, target, Math.abs(settings.rpm)) : hold(target);
  }

  function moveFrom(angle: number): void {
    motion = isRecord ? spinFrom(angle) : swingFrom(angle);
  }

  function repaint(): void {
    painter?.dispose();
    shown = NaN;
    stack = motion.rpm && fps() ? frameStack(motion.rpm, fps()) : undefined;
    if (stack && stack.frames < MIN_STACK_FRAMES) stack = undefined;
    const rotor = stage.layOut();
    painter = rotor?.painter;
    if (!rotor || painter || !canTurn) return;
    const pivot = resolvePivot(settings.pivot, rotor.size)!;
    painter = property
      ? transformPainter(rotor.element, pivot, property)
      : filterPainter(rotor.element, rotor.size, pivot, stack && rotor.canBeCopied ? stack.frames : 0);
  }

  function tick(): boolean {
    const time = now();
    if (stale || stage.hasResized()) {
      stale = false;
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

  function change(name: keyof Settings, value: unknown): void {
    const angle = angleAt(motion, now());
    store(name, value);
    if (name === 'angle' || name === 'rpm' || name === 'paused')
      moveFrom(isRecord && name === 'angle' ? settings.angle : angle);
  }

  function get(name: keyof Settings): Settings[keyof Settings] {
    return isRecord && name === 'angle' ? wrapDegrees(angleAt(motion, now())) : settings[name];
  }

  function aimAgain(): void {
    moveFrom(angleAt(motion, now()));
  }

  function invalidate(): void {
    stale = true;
  }

  each(SETTING_NAMES, (name) => store(name, read(name)));
  motion = hold(settings.angle);
  moveFrom(settings.angle);

  return { element, get, change, invalidate, aimAgain, tick };
}

// `<spin-record>` and `<pivot-arm>` in the basic tier.
import { BEARING } from '../../artwork/shapes.js';
import { frameSpanOf } from '../../attributes/arm-setting.js';
import { frameCountFormat, warnIfUneven } from '../../attributes/film-strip.js';
import { CENTRE, isCentre } from '../../attributes/pivot.js';
import { labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import { filmStripOf } from '../../math/film-strip.js';
import { diametersOf } from '../../math/record-sizes.js';
import { each, isOnPage } from '../dom.js';
import { SETTING_NAMES, type Settings } from '../turning/settings.js';
import { tick } from '../turning/ticker.js';
import { createTurner, type Turner } from '../turning/turner.js';
import { type ArmTarget, createArmTarget } from './arm-target.js';
import {
  addMethod,
  addProperty,
  type BasicElement,
  createReader,
  hasAttribute,
  reflect,
  writeAttribute,
} from './basic-element.js';
import { armDrawing, type Drawing, filmDrawing, recordDrawing } from './drawing.js';
import type { Film } from './film.js';
import type { Shown } from './groove.js';
import { createHover } from './hover.js';
import { createPictureLoader, type LoadedPicture } from './picture.js';
import { contentOf, createShell } from './shell.js';
import { createStage, type Scene } from './stage.js';
import { createStopAt, type StopAt } from './stop-at.js';

export interface Turning extends BasicElement {
  turner: Turner;
  shown: Shown;
  /** An arm's. */
  target?: ArmTarget;
  /** A record's. */
  stopAt?: StopAt;
  readFrameCount(): number | undefined;
}

export const askForReducedMotion = (): MediaQueryList | undefined =>
  window.matchMedia ? window.matchMedia('(prefers-reduced-motion)') : undefined;

export function createTurning(host: HTMLElement, tag: string): Turning {
  const isRecord = tag === 'spin-record';
  const shell = createShell(host, tag);
  const text = (name: string): string => String(host.getAttribute(name) ?? '').replace(/^\s+|\s+$/g, '');
  const readSize = createReader(host, tag, 'size', sizeFormat);
  const readLabelSize = createReader(host, tag, 'label-size', labelSizeFormat);
  const loadVinyl = createPictureLoader(tag, 'vinyl-src', redraw);
  const loadPicture = createPictureLoader(tag, 'src', redraw);
  const loadCover = createPictureLoader(tag, 'cover', redraw);
  /** What the turner was last told. */
  const told: Record<string, unknown> = {};
  const stage = createStage(host, shell, readScene);
  const shown: Shown = {
    element: host,
    stage,
    pivot: () => turner.get('pivot') as string,
    diameters: () => diametersOf({ size: readSize() ?? 12, labelSize: readLabelSize() }),
  };
  const target = isRecord ? undefined : createArmTarget(shown, showsTonearm);
  const stopAt = isRecord ? createStopAt(host, holdsStill) : undefined;
  const readFrameCount = createReader(host, tag, 'src-frames', frameCountFormat);
  let checkedFilm = '';
  const hover = createHover(host, redraw);

  function waitsForHover(): boolean {
    return isRecord && text('play-on').toLowerCase() === 'hover' && isOnPage(host) && !hover.isWanted();
  }

  function holdsStill(): boolean {
    return !!askForReducedMotion()?.matches && text('motion').toLowerCase() !== 'always';
  }

  function readSetting(name: keyof Settings): unknown {
    if (name === 'paused') return holdsStill() || hasAttribute(host, name) || waitsForHover();
    if (name === 'angle' && target) return target.angle();
    if (name === 'rpm' && !isRecord && holdsStill()) return null;
    if (name === 'pivot') return host.getAttribute(name) ?? (showsTonearm() ? BEARING : CENTRE);
    return host.getAttribute(name);
  }

  function showsTonearm(): boolean {
    return !isRecord && !loadPicture(text('src')) && contentOf(shell.gather()).length === 0;
  }

  function readFilm(picture: LoadedPicture, count: number): Film {
    const strip = filmStripOf(picture, count);
    // A new count may be meant for the image that is on its way.
    if (!picture.isOutdated && checkedFilm !== `${count} ${picture.src}`) warnIfUneven(tag, strip);
    checkedFilm = `${count} ${picture.src}`;
    const span = target ? frameSpanOf(target.rest.limits()) : { from: 0 };
    return { count, isVertical: strip.isVertical, frame: strip.frame, src: picture.src, span };
  }

  function readDrawing(): Drawing {
    const picture = loadPicture(text('src'));
    const count = readFrameCount();
    if (picture && count) return filmDrawing(host, isRecord, readFilm(picture, count));
    if (!isRecord) return armDrawing(host, picture);
    const hasWords = text('label-text').toLowerCase() !== 'none';
    const cover = loadCover(text('cover'));
    return recordDrawing(host, {
      picture,
      cover,
      vinyl: loadVinyl(text('vinyl-src')),
      title: hasWords ? text('label') : '',
      artist: hasWords ? text('artist') : '',
      diameters: shown.diameters(),
    });
  }

  function readScene(): Scene {
    const isCentred = isCentre(turner.get('pivot') as string);
    return { drawing: readDrawing(), content: contentOf(shell.gather()), isCentred };
  }

  function describe(): void {
    const name = text('artist') ? `${text('label')}, ${text('artist')}` : text('label');
    const isPicture = isRecord && text('label') !== '';
    shell.frame.setAttribute('role', isPicture ? 'img' : 'presentation');
    if (isPicture) shell.frame.setAttribute('aria-label', name);
    else shell.frame.removeAttribute('aria-label');
  }

  function tell(name: keyof Settings): unknown {
    told[name] = readSetting(name);
    return told[name];
  }

  function update(): void {
    each(SETTING_NAMES, (name) => {
      if (readSetting(name) !== told[name]) turner.change(name, tell(name));
    });
    if (stopAt) stopAt.update(turner);
    describe();
    turner.invalidate();
  }

  function redraw(): void {
    update();
    tick();
  }

  /** After a move it asks for one more tick, since the record may be laid out after the arm. */
  function draw(): boolean {
    const isMoving = turner.tick();
    if (!target?.aim()) return isMoving;
    turner.change('angle', tell('angle'));
    turner.tick();
    return true;
  }

  function onAttribute(name: string): void {
    if (target) target.rest.onAttribute(name);
  }

  const turner = createTurner({
    tag,
    element: host,
    stage,
    read: tell,
    wraps: () => hasAttribute(host, 'wrap'),
    brake: stopAt?.brake,
  });
  describe();
  return {
    element: host,
    turner,
    shown,
    target,
    stopAt,
    readFrameCount,
    update,
    onAttribute,
    onEnter: update,
    onLeave: hover.stopListening,
    tick: draw,
  };
}

/** What a script is most likely to use of the full elements. */
export function addTurningProperties(turning: Turning, tag: string): void {
  const { element, turner } = turning;
  reflect(turning, ['rpm', 'fps', 'pivot'], (name) => turner.get(name as keyof Settings));
  reflect(
    turning,
    ['src', 'label', 'artist', 'cover', 'size', 'motion'],
    (name) => element.getAttribute(name) ?? '',
  );
  reflect(turning, ['srcFrames'], turning.readFrameCount);
  addProperty(element, 'angle', {
    get: () => turning.target?.rest.angle() ?? turner.get('angle'),
    set(degrees) {
      // A record goes back to an angle that it has been given before.
      if (tag === 'spin-record' && element.getAttribute('angle') === String(degrees))
        turner.change('angle', degrees);
      writeAttribute(turning, 'angle', degrees);
    },
  });
  if (turning.target) {
    const { rest } = turning.target;
    reflect(turning, ['min', 'max', 'wrap'], (name) => rest.limits()[name as 'min' | 'max' | 'wrap']);
    reflect(turning, ['value'], rest.value);
    reflect(turning, ['for', 'progress', 'stylus'], (name) => element.getAttribute(name));
    return;
  }
  reflect(turning, ['stopAt'], turning.stopAt!.angle);
  reflect(turning, ['paused'], (name) => hasAttribute(element, name));
  addMethod(element, 'play', () => writeAttribute(turning, 'paused', false));
  addMethod(element, 'pause', () => writeAttribute(turning, 'paused', true));
}

import type { Player } from '../../player/core/player.js';
import type { Sounds } from '../../player/features/sounds/sounds.js';
import type { Place, Side } from '../../player/tracks/side.js';
import { localPoint } from '../../dom/local-frame.js';
import { hasStrayed } from '../../input/drag.js';
import { sliderSteps } from '../../input/slider-keys.js';
import { DEGREES_PER_SECOND } from '../../math/motion.js';
import { diametersOf, RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveProgress } from '../../math/tonearm.js';
import { timeOf } from '../../rotation/clock.js';
import type { DeckParts, DeckView } from '../record-deck/deck-view.js';
import { DECK_WIDTH, radiusUnderArm, SPINDLE } from '../record-deck/layout.js';
import { TURN_EVENT_TYPES, type TurnEvent } from '../shared/turn-event.js';

const SEEK_SECONDS = 5;
const NUDGE_SECONDS = 0.1;
/** A needle dropped this close to the gap before a track starts that track. */
const GAP_MM = 1.5;
/** An arm let go this far outside the disc is on its way to the rest. */
const EDGE_MM = 6;

/** Seconds into the side at the groove that is `radius` millimetres from the spindle. */
const positionAt = ({ details, starts }: Side, radius: number): number =>
  grooveProgress(diametersOf(details), radius) * starts.at(-1)!;

function placeOfClick(side: Side, radius: number): Place {
  const earliest = positionAt(side, radius + GAP_MM);
  const latest = positionAt(side, radius - GAP_MM);
  const gap = side.starts.slice(1, -1).find((start) => start > earliest && start < latest);
  return side.placeAt(gap ?? positionAt(side, radius));
}

/** Millimetres from the spindle; NaN if the deck is not on the screen. */
function radiusOfPointer(top: HTMLElement, event: PointerEvent): number {
  const point = localPoint(top, event);
  if (!point) return NaN;
  const mmPerPixel = DECK_WIDTH / top.offsetWidth;
  return Math.hypot(point.x * mmPerPixel - SPINDLE.x, point.y * mmPerPixel - SPINDLE.y);
}

function watchDisc(player: Player, sounds: Sounds, { top, disc }: DeckParts): void {
  const { playback } = player;
  let lastAngle = 0;
  let press: { down: PointerEvent; radius: number; isStill: boolean };
  let movedAt = 0;
  const onMove = (event: PointerEvent): void => {
    movedAt = timeOf(event);
    if (event.pointerId === press.down.pointerId && hasStrayed(press.down, event)) press.isStill = false;
  };
  const onPress = (down: PointerEvent): void => {
    // A second finger does not start the gesture over.
    if (!playback.held || down.isPrimary) press = { down, radius: radiusOfPointer(top, down), isStill: true };
  };
  const toSeconds = (degrees: number): number =>
    degrees / ((playback.side?.details.rpm ?? NaN) * DEGREES_PER_SECOND);
  disc.addEventListener('pointerdown', onPress, { capture: true });
  disc.addEventListener('pointerenter', () => player.engine.prepare?.('hand'));
  disc.addEventListener('grab', ({ angle }) => {
    lastAngle = angle;
    // The drag listens there too, but only from after this event, and so hears of each move later.
    disc.ownerDocument.defaultView!.addEventListener('pointermove', onMove, { capture: true });
    playback.send({ type: 'hold' });
    // With the player stopped the needle is up.
    if (!playback.stopped) player.engine.scratching?.begin();
  });
  disc.addEventListener('input', (event: Event) => {
    if (!playback.held) return;
    // Step by step, so that a hand that has run off an end is heard as soon as it turns back.
    const { angle } = event as TurnEvent;
    const moved = playback.moveHandBy(toSeconds(angle - lastAngle));
    lastAngle = angle;
    player.engine.scratching?.move(moved, movedAt);
  });
  disc.addEventListener('release', ({ ending, velocity }) => {
    disc.ownerDocument.defaultView?.removeEventListener('pointermove', onMove, { capture: true });
    const { side } = playback;
    const onGrooves = side && press.radius > diametersOf(side.details).musicEnd / 2;
    // A long press is for holding the music. With none to hold, it is only a slow click.
    const isClick = ending === 'click' || (ending === 'drop' && press.isStill && playback.stopped);
    if (isClick && onGrooves) {
      playback.send({ type: 'move-hand', place: placeOfClick(side, press.radius) });
      playback.send({ type: 'release', play: true });
      sounds.landNeedle();
    } else if (ending === 'escape') {
      playback.send({ type: 'undo-hold' });
    } else {
      player.engine.scratching?.letGo(toSeconds(velocity));
      playback.send({ type: 'release' });
    }
  });
}

function watchArm({ playback }: Player, sounds: Sounds, { arm }: DeckParts): void {
  arm.addEventListener('grab', () => playback.send({ type: 'hold' }));
  arm.addEventListener('input', (event: Event) => {
    const { side } = playback;
    const radius = radiusUnderArm((event as TurnEvent).angle);
    if (side) playback.send({ type: 'move-hand', place: side.placeAt(positionAt(side, radius)) });
  });
  arm.addEventListener('release', ({ angle, ending }) => {
    if (ending === 'escape') return playback.send({ type: 'undo-hold' });
    // Nobody put the needle down.
    if (ending === 'lost') return playback.send({ type: 'release' });
    const discRadius = RECORD_DIAMETERS[playback.side?.details.size ?? 12].disc / 2;
    playback.send({ type: 'release', play: radiusUnderArm(angle) < discRadius + EDGE_MM });
    sounds.landNeedle();
  });
}

function watchKeys({ playback }: Player, view: DeckView): void {
  const { top, disc, arm } = view.parts;
  const onKey = (event: KeyboardEvent): void => {
    const steps = sliderSteps(event);
    if (!steps || view.isInHand || (event.target !== arm && event.target !== disc)) return;
    event.preventDefault();
    playback.seekBy(steps * (event.target === arm ? SEEK_SECONDS : NUDGE_SECONDS));
  };
  // Before the disc and the arm, which would turn by their own steps.
  top.addEventListener('keydown', onKey, { capture: true });
}

/** Turns what hands and keys do to the disc and the arm into requests. */
export function watchDeckGestures(player: Player, sounds: Sounds, view: DeckView): void {
  // They are the player's workings, not its events.
  for (const type of TURN_EVENT_TYPES)
    view.parts.top.addEventListener(type, (event) => event.stopPropagation());
  // It would reset the arm, and so stop the music.
  view.parts.top.addEventListener('dblclick', (event) => event.preventDefault(), { capture: true });
  watchDisc(player, sounds, view.parts);
  watchArm(player, sounds, view.parts);
  watchKeys(player, view);
}

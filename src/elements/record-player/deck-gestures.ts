import type { Deck } from '../../audio/deck.js';
import type { Transport } from '../../audio/transport.js';
import { localPoint } from '../../controllers/local-frame.js';
import { sliderSteps } from '../../controllers/slider-keys.js';
import { RECORD_DIAMETERS } from '../../math/record-sizes.js';
import { grooveProgress } from '../../math/tonearm.js';
import type { PivotArm } from '../pivot-arm/pivot-arm.js';
import type { TurnEvent } from '../shared/turn-event.js';
import type { SpinRecord } from '../spin-record/spin-record.js';
import { DECK_WIDTH, radiusUnderArm, SPINDLE } from './layout.js';

const SEEK_SECONDS = 5;
const NUDGE_SECONDS = 0.1;
/** A needle dropped this close to the gap before a track starts that track. */
const GAP_MM = 1.5;
/** An arm let go this far outside the disc is on its way to the rest. */
const EDGE_MM = 6;

/** What hands and keys do to the disc and the arm. */
export class DeckGestures {
  /** What a hand is on, which must not be moved under it. */
  held?: SpinRecord | PivotArm;
  #findDeck: () => Deck;
  #onChange: () => void;

  constructor(findDeck: () => Deck, onChange: () => void, top: HTMLElement, disc: SpinRecord, arm: PivotArm) {
    this.#findDeck = findDeck;
    this.#onChange = onChange;
    // They are the player's workings, not its events.
    for (const type of ['grab', 'input', 'change', 'release'])
      top.addEventListener(type, (event) => event.stopPropagation());
    top.addEventListener('keydown', (event) => this.#onKey(event, disc, arm), true);
    this.#watchDisc(top, disc);
    this.#watchArm(arm);
  }

  get #deck(): Deck {
    return this.#findDeck();
  }

  #on(target: HTMLElement, type: string, listener: (event: TurnEvent, transport: Transport) => void): void {
    target.addEventListener(type, (event) => {
      if (type === 'grab' || type === 'release')
        this.held = type === 'grab' ? (target as PivotArm) : undefined;
      const { transport } = this.#deck;
      // A gesture does not carry over to a record that went on in the middle of it.
      if (type === 'input' ? transport.holding : transport.side) listener(event as TurnEvent, transport);
      this.#onChange();
    });
  }

  #watchDisc(top: HTMLElement, disc: SpinRecord): void {
    let lastAngle = 0;
    let grabTime = 0;
    let pressedRadius = 0;
    const onPress = (event: PointerEvent): void => {
      const { x = NaN, y = NaN } = localPoint(top, event) ?? {};
      const mm = DECK_WIDTH / top.offsetWidth;
      pressedRadius = Math.hypot(x * mm - SPINDLE.x, y * mm - SPINDLE.y);
    };
    disc.addEventListener('pointerdown', onPress, true);
    disc.addEventListener('pointerenter', () => this.#deck.hand.reach());
    this.#on(disc, 'grab', ({ angle }, transport) => {
      lastAngle = angle;
      grabTime = transport.currentTime;
      this.#deck.hand.grab();
    });
    this.#on(disc, 'input', ({ angle }, { side }) => {
      // Step by step, so that a hand that has run off an end is heard as soon as it turns back.
      this.#deck.hand.moveBy((angle - lastAngle) / (6 * side!.details.rpm));
      lastAngle = angle;
    });
    this.#on(disc, 'release', ({ ending }, transport) => {
      const onGrooves = pressedRadius > RECORD_DIAMETERS[transport.side!.details.size].musicEnd / 2;
      if (ending === 'escape') transport.currentTime = grabTime;
      if (ending === 'click' && onGrooves) {
        this.#moveNeedle(pressedRadius, GAP_MM);
        void transport.play();
      }
      this.#deck.hand.release();
    });
  }

  #watchArm(arm: PivotArm): void {
    let grabPosition = 0;
    this.#on(arm, 'grab', (_, transport) => {
      grabPosition = transport.position;
      transport.hold();
      arm.lifted = true;
    });
    this.#on(arm, 'input', ({ angle }) => this.#moveNeedle(radiusUnderArm(angle), 0));
    this.#on(arm, 'release', ({ angle, ending }, transport) => {
      const onDisc =
        radiusUnderArm(angle) < RECORD_DIAMETERS[transport.side!.details.size].disc / 2 + EDGE_MM;
      if (ending === 'escape') transport.position = grabPosition;
      else if (onDisc) void transport.play();
      else transport.pause();
      transport.letGo();
    });
  }

  #moveNeedle(radius: number, snapMm: number): void {
    const { transport } = this.#deck;
    const { starts, details } = transport.side!;
    const positionAt = (at: number): number =>
      grooveProgress(RECORD_DIAMETERS[details.size], at) * starts.at(-1)!;
    const gap = starts
      .slice(1, -1)
      .find((start) => start > positionAt(radius + snapMm) && start < positionAt(radius - snapMm));
    transport.position = gap ?? positionAt(radius);
  }

  #onKey(event: KeyboardEvent, disc: SpinRecord, arm: PivotArm): void {
    const { transport } = this.#deck;
    const steps = sliderSteps(event);
    if (!steps || this.held || (event.target !== arm && event.target !== disc)) return;
    event.preventDefault();
    transport.position += steps * (event.target === arm ? SEEK_SECONDS : NUDGE_SECONDS);
  }
}

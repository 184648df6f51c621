import type { TemplateResult } from 'lit';
import { warn, warnOf } from '../../attributes/format.js';
import { motionFormat, type MotionSetting } from '../../attributes/keywords.js';
import { flag, milliseconds, parsed } from '../../attributes/lit/attribute.js';
import { angleFormat, fpsFormat, rpmFormat, timeFormat } from '../../attributes/quantities.js';
import { HostAttributes } from '../../dom/host-attributes.js';
import { pictureError } from '../../dom/picture.js';
import { TurnInput } from '../../input/turn-input.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import { RotationController } from '../../rotation/rotation.js';
import { BaseElement } from '../shared/base-element.js';
import { pictureLikeStyles } from '../shared/picture-like.styles.js';
import { turningStyles } from '../shared/turning.styles.js';
import { drawFace } from './face/face.js';
import { drawWheel, type Scene } from './face/frame.js';
import { MarkerFlicks } from './face/marker-flicks.js';
import { Morph } from './face/morph.js';
import { styles } from './face/styles.js';
import { mayWin } from './spinning/draw.js';
import { Spinner } from './spinning/spinner.js';
import { Steps } from './spinning/steps.js';
import { turnableWheel } from './spinning/turnable-wheel.js';
import { WedgeEvent } from './wedge-event.js';
import { OptionList } from './wedges/option-list.js';
import { underMarker, type Wedge, wedgeAt } from './wedges/wedge.js';

/**
 * A prize wheel, with a wedge for each `<option>` child. An option may have `value`, `label`, `disabled`, `hidden`,
 * `data-weight`, `data-color` and `data-image`.
 *
 * @tag spin-wheel
 * @slot hub - Still content for the centre, in place of the word "Spin".
 * @slot marker - Your own marker, drawn pointing down.
 * @csspart rim - The ring round the wedges.
 * @csspart pegs - The dots on the rim, which have a `stroke`.
 * @csspart wedge - Each wedge.
 * @csspart label - Each wedge's name.
 * @csspart image - Each wedge's image.
 * @csspart marker - The marker. Its `color` fills it.
 * @csspart hub - The centre, which on an interactive wheel is a button.
 * @csspart winner - The winner's name.
 * @csspart shade - What covers the other wedges after a result. It has a `fill`.
 * @cssstate held - A pointer is holding it.
 * @cssstate spinning - A spin is under way.
 * @fires {Event} beforespin - The visitor asks for a spin. Cancel it, or call `spin()` to choose the winner.
 * @fires {WedgeEvent} step - A wedge has come under the marker.
 * @fires {WedgeEvent} result - A spin has ended on a winner.
 * @fires {ErrorEvent} error - A `data-image` failed to load.
 */
export class SpinWheel extends BaseElement {
  protected static override defaultTag = 'spin-wheel';
  static override styles = [pictureLikeStyles, turningStyles, styles];

  /** The speed at which a spin starts, in revolutions per minute. Negative is anticlockwise. */
  @parsed(rpmFormat, 90) declare rpm: number;

  /** The least time from full speed to rest, such as `6s`. The property is in milliseconds. */
  @milliseconds(timeFormat, 4000) declare spinDown: number;

  /** Where the marker stands, as an angle. 0 is the top, and 90 the right. */
  @parsed(angleFormat, 0) declare marker: number;

  /** The highest frame rate, up to 240. It does not change the speed. Defaults to the display's. */
  @parsed(fpsFormat) declare fps?: number;

  /** `auto` follows `prefers-reduced-motion`; `always` moves regardless. */
  @parsed(motionFormat, 'auto') declare motion: MotionSetting;

  /** Makes the hub a Spin button, and lets the visitor drag and flick the wheel. */
  @flag declare interactive: boolean;

  /** Turns off the visitor's input. `spin()` still works. */
  @flag declare disabled: boolean;

  /** It is shown until the wheel next moves, even if its option has gone. */
  #winner?: Wedge;
  /** The values that it won among. */
  #entrants = new Set<string>();
  /** From the first render on. */
  #flicks?: MarkerFlicks;

  readonly #attributes = new HostAttributes(this);
  readonly #morph = new Morph(this);
  readonly #reducedMotion = new ReducedMotionController(this);
  readonly #rotation = new RotationController(this, () => ({ rotor: this.find('.rotor') }));
  readonly #steps = new Steps(this, this.#rotation, (...step) => this.#onStep(...step));
  readonly #list: OptionList = new OptionList(this, {
    findPinned: () => this.#spinner.restingPlace,
    onChange: () => this.#onListChange(),
  });
  readonly #spinner = new Spinner(this, this.#rotation, {
    list: this.#list,
    holdsStill: () => this.#reducedMotion.holdsStill,
    onChange: () => this.#onSpinChange(),
    onRest: () => this.#followSteps(),
    onResult: (winner) => this.#onResult(winner),
  });
  readonly #input = new TurnInput(
    this,
    turnableWheel(this.#rotation, this.#spinner.drive, () => this.#spinForVisitor()),
    {
      isEnabled: () => this.#takesInput,
      findStage: () => this.find('.stage'),
      tell: (type) => this.#onDrag(type === 'input'),
    },
  );

  /** Its `<option>` elements, in order. */
  get options(): HTMLOptionElement[] {
    return this.#list.options;
  }

  /** Whether a spin is under way. */
  get spinning(): boolean {
    return this.#spinner.isSpinning;
  }

  /** The value of the option under the marker, or `''`. Setting it turns the wheel there at once, unless it is spinning. */
  get value(): string {
    return this.#selected?.value ?? '';
  }

  set value(value: string) {
    if (value != null) this.#select('value', String(value));
  }

  /** The index in `options` of the one under the marker, or -1. It can be set as `value` can. */
  get selectedIndex(): number {
    return this.#selected?.index ?? -1;
  }

  set selectedIndex(index: number) {
    if (index != null) this.#select('index', Number(index));
  }

  /**
   * Spins, and resolves to the winner's value once the wheel is at rest. `winner` is a value, or a promise of one; without
   * it the draw is random. It rejects if there can be no winner, or if a later call takes over.
   */
  spin(winner?: string | number | PromiseLike<string | number>): Promise<string> {
    return this.#spinner.spin(winner);
  }

  /** @internal */
  override focus(options?: FocusOptions): void {
    const button = this.shadowRoot?.querySelector('button');
    if (button) button.focus(options);
    else super.focus(options);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#flicks?.stop();
  }

  get #selected(): Wedge | undefined {
    return wedgeAt(this.#list.wedges, underMarker(this.#rotation.angle));
  }

  /** None in a spin, so that a visitor can neither stop it nor draw again. */
  get #takesInput(): boolean {
    return this.interactive && !this.disabled && !this.spinning;
  }

  get #button(): Scene['button'] {
    if (!this.interactive) return undefined;
    if (this.disabled || !this.#list.wedges.some((wedge) => mayWin(wedge))) return 'disabled';
    return this.spinning ? 'busy' : 'ready';
  }

  protected override willUpdate(): void {
    this.#input.endIfDisabled();
    if (this.spinning) this.#spinner.drive.update();
  }

  protected override render(): TemplateResult {
    const atOnce = this.#reducedMotion.holdsStill || !this.#rotation.visibility.visible;
    const wedges = this.#morph.towards(this.#list.wedges, { atOnce });
    const winning = wedges.find(({ id }) => id === this.#winner?.id);
    return drawWheel({
      face: drawFace(wedges, winning, (url) => this.#onBrokenImage(url)),
      marker: this.marker,
      winner: this.#winner,
      hubContent: [...this.children].filter(({ slot }) => slot === 'hub'),
      button: this.#button,
      onPress: (event) => this.#input.press(event),
      onHubClick: (event) => !event.defaultPrevented && this.#spinForVisitor(),
    });
  }

  protected override updated(): void {
    this.#attributes.write({ role: 'group' });
    this.#flicks ??= new MarkerFlicks(this.find('[part="marker"]'));
    if (this.isConnected && !this.#input.isHeld)
      this.#flicks.follow(this.#rotation.motion, this.#list.wedges, this.fps);
    this.#followSteps();
  }

  #select(key: 'value' | 'index', wanted: string | number): void {
    if (this.spinning || this.#input.isHeld || this.#selected?.[key] === wanted) return;
    const wedge = this.#list.wedges.find((each) => each[key] === wanted);
    if (!wedge)
      return warn(this.localName, key === 'index' ? 'selectedIndex' : key, `${wanted}`, 'No wedge has it.');
    this.#spinner.drive.holdAt(underMarker(wedge.start + wedge.size / 2));
    this.#clearWinner();
    this.#steps.follow(this.#list.wedges, { jumps: true });
  }

  /** Returns whether the wheel is now spinning. */
  #spinForVisitor(): boolean {
    if (!this.#takesInput) return false;
    const isAllowed = this.dispatchEvent(
      new Event('beforespin', { bubbles: true, composed: true, cancelable: true }),
    );
    if (isAllowed && !this.spinning) {
      this.spin().catch((error: Error) => {
        if (error.name !== 'AbortError') warnOf(this.localName, 'gave no result. ' + error.message);
      });
    }
    return this.spinning;
  }

  #followSteps(): void {
    this.#steps.follow(this.#list.wedges, { jumps: this.#reducedMotion.holdsStill && !this.#input.isHeld });
  }

  #clearWinner(): void {
    if (!this.#winner) return;
    this.#winner = undefined;
    this.requestUpdate();
  }

  /** A winner's name outlasts the removal of its wedge, but does not stay for another draw. */
  #onListChange(): void {
    const { wedges } = this.#list;
    const isSameDraw =
      wedges.length >= this.#entrants.size - 1 && wedges.every(({ value }) => this.#entrants.has(value));
    if (!isSameDraw) this.#clearWinner();
    this.#spinner.checkWinner();
  }

  #onBrokenImage(url: string): void {
    this.#list.dropImage(url);
    this.dispatchEvent(pictureError(url));
  }

  #onDrag(hasTurned: boolean): void {
    this.setState('held', this.#input.isHeld);
    if (!hasTurned) return;
    this.#clearWinner();
    this.#followSteps();
  }

  #onStep(wedge: Wedge, direction: number): void {
    if (this.#input.isHeld && !this.#reducedMotion.holdsStill) this.#flicks?.flick(direction);
    this.dispatchEvent(new WedgeEvent('step', wedge));
  }

  #onSpinChange(): void {
    this.#winner = undefined;
    this.setState('spinning', this.spinning);
    this.requestUpdate();
  }

  #onResult(winner: Wedge): void {
    this.#winner = winner;
    this.#entrants = new Set(this.#list.wedges.map(({ value }) => value));
    this.#morph.finish();
    this.dispatchEvent(new WedgeEvent('result', winner));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'spin-wheel': SpinWheel;
  }
}

import { settingOfValue } from '../../attributes/arm-setting.js';
import { warn } from '../../attributes/format.js';
import type { MotionSetting } from '../../attributes/keywords.js';
import { valueFormat } from '../../attributes/value-range.js';
import { FormControl, type FormControlHost } from '../../control/form-control.js';
import { turnableValue, type TurningHabits } from '../../control/turnable-value.js';
import { ValueModel, type ValueSettings } from '../../control/value-model.js';
import type { Attributes } from '../../dom/host-attributes.js';
import type { DragEnd } from '../../input/drag.js';
import { TurnInput } from '../../input/turn-input.js';
import { ReducedMotionController } from '../../rotation/reduced-motion.js';
import type { Rotation } from '../../rotation/rotation.js';
import { Swinging } from '../../rotation/swinging.js';
import type { BaseElement } from './base-element.js';
import { TurnEvent, type TurnEventType } from './turn-event.js';

type Host = BaseElement &
  FormControlHost & {
    rpm?: number;
    swingTime: number;
    motion: MotionSetting;
    drag: 'turn' | 'linear';
    detent?: number[];
  };

export interface ValueParts extends TurningHabits {
  settings: ValueSettings;
  rotation: Rotation;
  /** An element that does not turn, whose `transform-origin` is the pivot. */
  findStage(): HTMLElement;
  /** An angle to head for in place of the value's, unless it is held. */
  findTarget?(): number | undefined;
  onChange?(): void;
  /** Takes what screen readers are to be told, and returns the part of it that goes on the element. */
  describe?(attributes: Attributes): Attributes;
}

/** A value that turns: it joins the model to its form, to the visitor's input and to what is drawn. */
export class ValueControl {
  readonly model: ValueModel;
  readonly form: FormControl;
  readonly input: TurnInput;
  readonly reducedMotion: ReducedMotionController;
  readonly #host: Host;
  readonly #parts: ValueParts;
  readonly #swinging: Swinging;
  #isSwingDue = false;

  constructor(host: Host, parts: ValueParts) {
    const { settings, rotation, findStage, describe } = parts;
    this.#host = host;
    this.#parts = parts;
    this.model = new ValueModel(settings, {
      findDrawnAngle: () => rotation.angle,
      onChange: () => this.#onChange(),
    });
    this.reducedMotion = new ReducedMotionController(host);
    this.#swinging = new Swinging(host, rotation, () => this.#tell('settle'));
    this.form = new FormControl(host, this.model, describe);
    const turnable = turnableValue(host, {
      ...parts,
      model: this.model,
      reset: () => this.form.reset(),
      // Back to the other target, if there is one.
      onLetGo: () => host.requestUpdate(),
    });
    this.input = new TurnInput(host, turnable, {
      isEnabled: () => this.form.acceptsInput,
      findStage,
      tell: (...what) => this.#tell(...what),
    });
    // A `<label>` clicks its control, but focuses only the built-in kinds in some browsers.
    host.addEventListener('click', (event) => {
      if (this.form.acceptsInput && !this.input.isOnInnerControl(event)) host.focus({ preventScroll: true });
    });
  }

  /** For the element's `value` setter. */
  setValue(value: string | number | undefined): void {
    if (Number.isNaN(value)) warn(this.#host.localName, 'value', 'NaN', `Use ${valueFormat.accepts}.`);
    else this.form.setByScript(settingOfValue(value));
  }

  /** A script that sets the value may keep it as its state. Frameworks keep that in step through a reset only for `<input>`. */
  resetByForm(): void {
    const before = this.model.text;
    this.form.resetByForm();
    if (this.model.text === before || !this.form.wasEverSetByScript) return;
    this.#tell('input');
    this.#tell('change');
  }

  /** An `<input>` has its value back by `pageshow`. A custom element may get it later, so it has to say so. */
  restore(state: string): void {
    const before = this.model.text;
    this.form.restore(state);
    if (this.model.text !== before) this.#tell('input');
  }

  /** Call it last in `willUpdate()`. With `jumps`, it is at its target at once. */
  update({ jumps = false } = {}): void {
    const host = this.#host;
    this.input.endIfDisabled();
    host.setState('disabled', this.form.isDisabled);
    host.setState('linear', host.drag === 'linear');
    this.#swing(jumps);
  }

  /** Live data needs no render. The swing still waits a microtask, since the same script may set its pace next. */
  #onChange(): void {
    this.form.publish();
    this.#parts.onChange?.();
    if (this.#isSwingDue) return;
    this.#isSwingDue = true;
    void Promise.resolve().then(() => {
      this.#isSwingDue = false;
      if (!this.#host.isUpdatePending) this.#swing();
    });
  }

  #swing(jumps = false): void {
    const { hasUpdated, rpm, swingTime } = this.#host;
    this.form.warnOfBadValue();
    this.model.noteTurn();
    const { isHeld } = this.input;
    const isFree = hasUpdated && !isHeld;
    const target = (isHeld ? undefined : this.#parts.findTarget?.()) ?? this.model.target;
    const pace = isFree && !jumps && !this.reducedMotion.holdsStill ? { rpm, ms: swingTime } : {};
    this.#swinging.headFor(target, pace, { tells: isFree && !!(swingTime || rpm) });
  }

  #tell(type: TurnEventType, velocity = 0, ending?: DragEnd): void {
    const angle = type === 'settle' ? this.#parts.rotation.angle : this.model.target;
    this.#host.setState('held', this.input.isHeld);
    this.#host.dispatchEvent(new TurnEvent(type, angle, velocity, ending, this.model.text));
  }
}

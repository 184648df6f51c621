import { flushSync } from 'react-dom';
import { warnOf } from '../attributes/format.js';
import { windowOf } from '../dom/own-window.js';
import type { SortedProps } from './sort-props.js';

/** An arm or a dial. */
type Control = HTMLElement & {
  value: unknown;
  angle?: unknown;
  defaultValue: string;
  form: HTMLFormElement | null;
};

const isControl = (element: HTMLElement): element is Control => 'defaultValue' in element;

const isHeard = ({ listeners }: SortedProps): boolean => !!(listeners.onChange ?? listeners.onInput);

/** The prop that the state controls. An arm's `angle` is otherwise where it starts, or rests beside a record. */
function controlledBy(props: SortedProps): 'value' | 'angle' | undefined {
  const { value, angle, progress } = props.properties;
  if (value != null) return 'value';
  return angle != null && progress == null && isHeard(props) ? 'angle' : undefined;
}

/** Holds a control at its prop. A form's reset then returns there too, as React sees to for an `<input>`. */
export function holdAtProp(element: HTMLElement, props: SortedProps): void {
  const name = controlledBy(props);
  if (!name || !isControl(element)) return;
  const wanted = props.properties[name];
  if (`${element[name]}` !== `${wanted}`) element[name] = wanted;
  if (element.form && element.defaultValue !== `${element.value}`) element.defaultValue = `${element.value}`;
}

/** Call it on `input`. When every listener has had its say, a step that the state has not taken is undone. */
export function holdAfterInput(element: HTMLElement, findProps: () => SortedProps): void {
  if (!isControl(element) || !controlledBy(findProps())) return;
  const waiting = new AbortController();
  const hold = (): void => {
    if (waiting.signal.aborted) return;
    waiting.abort();
    flushSync(() => {});
    holdAtProp(element, findProps());
  };
  // Within the dispatch, so that `change` has the right value, unless a listener stops the event on its way.
  windowOf(element).addEventListener('input', hold, waiting);
  queueMicrotask(hold);
}

export function warnIfStuck(element: HTMLElement, props: SortedProps): void {
  const { interactive, disabled } = props.properties;
  if (isControl(element) && controlledBy(props) && interactive && !disabled && !isHeard(props))
    warnOf(
      element.localName,
      'cannot be turned, since it has `value` and no `onChange`. Use `defaultValue`.',
    );
}

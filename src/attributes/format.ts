// Everything in this folder but lit/ is shared with the ES3 script.

/** How one kind of attribute is spelled. */
export interface Format<Value> {
  /** Takes tidied text. Returns undefined, or throws with the cause, if it cannot be read or is past a limit. */
  parse(text: string): Value | undefined;
  /** Whether tidied text is well written, and refused only for its size. */
  isPastLimit?(text: string): boolean;
  /** Completes "Use ...". */
  accepts: string;
}

const MAX_LENGTH = 4096;

/**
 * Single spaces, and ASCII for the digits and dashes that keyboards and editors substitute. All is in lower case but the
 * names of custom properties.
 */
const tidy = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\s\xa0\u200b]+/g, ' ')
    .replace(/^ | $/g, '')
    .replace(/--[^ ,()]+|[^-]+/g, (part) => (part.charAt(0) === '-' ? part : part.toLowerCase()));

/** Undefined, with no warning, if it cannot be read. For a format that never throws. */
export const tryValue = <Value>(format: Format<Value>, text: string): Value | undefined =>
  text.length > MAX_LENGTH ? undefined : format.parse(tidy(text));

/** Whether what was refused is a number out of range, and not something that cannot be read at all. */
const isOutOfRange = (format: Format<unknown>, given: unknown): boolean =>
  !!format.isPastLimit &&
  (typeof given === 'number' || format.isPastLimit(tidy(String(given).slice(0, MAX_LENGTH))));

const spell = (name: string, text: string): string =>
  name + '="' + (text.length > 80 ? text.slice(0, 80) + '...' : text) + '"';

export function warnOf(tag: string, message: string): void {
  // Old IE has a console only while its developer tools are open.
  if (typeof console !== 'undefined') console.warn('<' + tag + '> ' + message);
}

/** For what has changed nothing. */
export function warn(tag: string, name: string, text: string, advice: string): void {
  warnOf(tag, 'ignored ' + spell(name, text) + '. ' + advice);
}

export function warnOfDefault(tag: string, name: string, text: string, advice: string): void {
  warnOf(tag, 'used its default in place of ' + spell(name, text) + '. ' + advice);
}

/** A method's argument. It is undefined, with a warning, if it is missing or bad: then the call is to do nothing. */
export function readArgument<Value>(
  tag: string,
  name: string,
  format: Format<Value>,
  given: unknown,
): Value | undefined {
  const value = tryValue(format, String(given));
  if (value === undefined) warn(tag, name, String(given), 'Use ' + format.accepts + '.');
  return value;
}

/**
 * The value of an attribute or property. It is undefined, for the default, if that is absent or cannot be read. A
 * number out of range gives `kept`, so that one step too many never jumps to the default. Bad input warns.
 */
export function readValue<Value, Kept = undefined>(
  tag: string,
  name: string,
  format: Format<Value>,
  given: unknown,
  kept?: Kept,
): Value | Kept | undefined {
  if (given == null) return undefined;
  const text = String(given);
  let value: Value | undefined;
  let cause = '';
  try {
    if (text.length > MAX_LENGTH) cause = 'It is over ' + MAX_LENGTH + ' characters long. ';
    else value = format.parse(tidy(text));
  } catch (error) {
    cause = (error as Error).message + '. ';
  }
  if (value !== undefined) return value;
  const advice = cause + 'Use ' + format.accepts + '.';
  if (isOutOfRange(format, given)) {
    warn(tag, name, text, advice);
    return kept;
  }
  warnOfDefault(tag, name, text, advice);
  return undefined;
}

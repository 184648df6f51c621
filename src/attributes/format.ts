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

/** Lower case, single spaces, and ASCII for the digits and dashes that keyboards and editors substitute. */
const tidy = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\s\xa0\u200b]+/g, ' ')
    .replace(/^ | $/g, '')
    .toLowerCase();

/** Whether what `readValue` refused is a number out of range, and not something that cannot be read at all. */
export const isOutOfRange = (format: Format<unknown>, given: unknown): boolean =>
  !!format.isPastLimit &&
  (typeof given === 'number' || format.isPastLimit(tidy(String(given).slice(0, MAX_LENGTH))));

export function warn(tag: string, name: string, text: string, advice: string): void {
  const shown = text.length > 80 ? text.slice(0, 80) + '...' : text;
  // Old IE has a console only while its developer tools are open.
  if (typeof console !== 'undefined')
    console.warn('<' + tag + '> ignored ' + name + '="' + shown + '". ' + advice);
}

/** The value of an attribute or property. Undefined if it is absent, or unreadable, which also warns. */
export function readValue<Value>(
  tag: string,
  name: string,
  format: Format<Value>,
  given: unknown,
): Value | undefined {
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
  if (value === undefined) warn(tag, name, text, cause + 'Use ' + format.accepts + '.');
  return value;
}

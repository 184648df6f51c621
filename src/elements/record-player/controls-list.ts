import { warn } from '../../attributes/format.js';

/** What `controlslist` leaves a visitor. */
export type Allowed = Record<'open' | 'drop' | 'speed' | 'pitch', boolean>;

const OURS = ['noopen', 'nodrop', 'nospeed', 'noplaybackrate', 'nopitch'];
/** Those of `<audio>` that take away what a player never has. */
const HARMLESS = ['nodownload', 'nofullscreen', 'noremoteplayback'];

const wordsIn = (list: string): string[] =>
  list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);

export function allowedBy(list: string): Allowed {
  const lacks = (word: string): boolean => !wordsIn(list).includes(word);
  return {
    open: lacks('noopen'),
    drop: lacks('nodrop'),
    speed: lacks('nospeed') && lacks('noplaybackrate'),
    pitch: lacks('nopitch'),
  };
}

export function warnOfUnknownControls(tag: string, list: string): void {
  for (const word of wordsIn(list))
    if (![...OURS, ...HARMLESS].includes(word))
      warn(tag, 'controlslist', word, `Use any of ${OURS.join(', ')}.`);
}

import type { Fault, Wording } from '../../player/tracks/faults.js';

/** The player's words. `{name}` and the like are filled in. */
export const STRINGS = {
  player: 'Record player',
  play: 'Play',
  pause: 'Pause',
  previous: 'Previous track',
  next: 'Next track',
  speed: '{rpm} rpm',
  pitch: 'Pitch',
  volume: 'Volume',
  mute: 'Mute',
  open: 'Choose audio files',
  openFolder: 'Choose a folder',
  tracks: 'Tracks',
  seek: 'Seek',
  record: 'Record',
  time: '{time} of {duration}',
  live: 'Live',
  noRecord: 'Drop a record here',
  untitled: 'Track {number}',
  unnamed: 'The file',
  missing: '{name} was not found ({status}).',
  refused: 'The server would not send {name} ({status}).',
  unreachable: '{name} could not be reached, or is not audio.',
  empty: '{name} is empty.',
  unplayable: '{name} is not audio that this browser can play.',
  damaged: '{name} is damaged and could not be decoded.',
  lost: 'The network connection was lost while playing {name}.',
  oversized: 'A record can have at most {limit} tracks.',
  incomplete: '{name} is incomplete. The rest of it is missing.',
  absent: '{name} is not among the files.',
  codec: '{name} is {codec}, which this browser cannot play.',
  manifest:
    '{name} is an HLS stream, which this browser cannot play by itself. Use “for” with an HLS player.',
  noAudio: 'There is no audio in these files.',
  noTracks: '{name} lists no tracks.',
  unreadList: '{name} could not be read. Its host is down, or sends no CORS headers.',
  longList: '{name} is longer than the {limit} MB that a list may have.',
  tooManyFiles: 'That is more than {limit} files. Choose a smaller folder.',
  tooDeep: 'Those folders are more than {limit} deep. Choose one further in.',
  several: '{count} files could not be played.',
};

export type Words = typeof STRINGS;

/** A translation that was whole before these were added is still a `PlayerStrings`. */
type AddedLater = 'untitled' | 'unnamed' | 'oversized' | 'openFolder' | 'tracks' | 'several' | Wording;

export type PlayerStrings = Omit<Words, AddedLater> & Partial<Pick<Words, AddedLater>>;

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => `${values[name]}`);

export function messageOf(fault: Fault, words: Words): string {
  const { wording, cause, name, count = 1 } = fault;
  const message = fillIn(words[wording ?? cause], { ...fault, name: name || words.unnamed });
  return count > 1 ? `${fillIn(words.several, { count })} ${message}` : message;
}

const twoDigits = (value: number): string => `${value}`.padStart(2, '0');

/** 3:07 or 1:02:03. An unknown time is 0:00. */
export function clockTime(time: number): string {
  const total = Number.isFinite(time) ? Math.floor(time) : 0;
  const hours = Math.floor(total / 3600);
  const minutes = Math.floor(total / 60) % 60;
  const seconds = twoDigits(total % 60);
  return hours > 0 ? `${hours}:${twoDigits(minutes)}:${seconds}` : `${minutes}:${seconds}`;
}

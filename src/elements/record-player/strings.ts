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
};

export type Words = typeof STRINGS;

/** A translation that was whole before these were added is still a `PlayerStrings`. */
type AddedLater = 'untitled' | 'unnamed' | 'oversized';

export type PlayerStrings = Omit<Words, AddedLater> & Partial<Pick<Words, AddedLater>>;

export const fillIn = (text: string, values: Record<string, unknown>): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => `${values[name]}`);

const twoDigits = (value: number): string => `${value}`.padStart(2, '0');

/** 3:07 or 1:02:03. An unknown time is 0:00. */
export function clockTime(time: number): string {
  const total = Math.floor(time) || 0;
  const hours = Math.floor(total / 3600);
  const minutes = Math.floor(total / 60) % 60;
  const seconds = twoDigits(total % 60);
  return hours > 0 ? `${hours}:${twoDigits(minutes)}:${seconds}` : `${minutes}:${seconds}`;
}

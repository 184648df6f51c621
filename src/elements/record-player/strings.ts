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
  missing: '{name} was not found ({status}).',
  refused: 'The server would not send {name} ({status}).',
  unreachable: '{name} could not be reached, or is not audio.',
  empty: '{name} is empty.',
  unplayable: '{name} is not audio that this browser can play.',
  damaged: '{name} is damaged and could not be decoded.',
  lost: 'The network connection was lost while playing {name}.',
};

export type PlayerStrings = typeof STRINGS;

export const fillIn = (text: string, values: object): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => `${values[name as keyof object]}`);

/** 3:07 or 1:02:03. */
export function clockTime(seconds: number): string {
  const whole = Math.floor(seconds) || 0;
  const pad = (value: number): string => `${Math.floor(value) % 60}`.padStart(2, '0');
  return `${whole < 3600 ? Math.floor(whole / 60) : `${Math.floor(whole / 3600)}:${pad(whole / 60)}`}:${pad(whole)}`;
}

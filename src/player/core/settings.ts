import { PLAIN_PRESSING, pressingOf } from '../../attributes/pressing.js';
import { PLATTER_START_MS } from '../../math/motor.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';
import type { EngineSettings, Wanted } from '../engines/wanted.js';
import type { RecordDetails } from '../tracks/description.js';

/** What a page sets on a player. Each is the property of `<record-player>` of that name, which says what it means. */
export interface Settings extends EngineSettings, Readonly<RecordDetails> {
  readonly crossOrigin: string | null;
  readonly autoplay: boolean;
  readonly loop: boolean;
  readonly chapters: boolean;
  readonly tracklist: boolean;
  /** Without one, the platter turns at the record's own. */
  readonly speed: number | undefined;
  readonly pitch: number;
  readonly surfaceNoise: number;
  readonly group: string;
  readonly remember: string;
}

export const DEFAULT_SETTINGS: Settings = {
  label: '',
  artist: '',
  cover: '',
  size: 12,
  rpm: LONG_PLAY_RPM,
  ...PLAIN_PRESSING,
  engine: 'auto',
  preload: 'metadata',
  crossOrigin: null,
  preservesPitch: false,
  spinUp: PLATTER_START_MS,
  spinDown: PLATTER_START_MS,
  autoplay: false,
  loop: false,
  chapters: false,
  tracklist: false,
  speed: undefined,
  pitch: 0,
  surfaceNoise: 0,
  group: '',
  remember: '',
};

export function engineSettingsIn(settings: Settings): Partial<Wanted> {
  const { engine, preload, crossOrigin, preservesPitch, spinUp, spinDown } = settings;
  return { engine, preload, crossOrigin, preservesPitch, spinUp, spinDown };
}

export function detailsIn(settings: RecordDetails): RecordDetails {
  const { label, artist, cover, size, rpm } = settings;
  return { label, artist, cover, size, rpm, ...pressingOf(settings) };
}

// `remember`. docs/albums.md describes what is stored; a change to that needs a new version, and a migration.
import type { PlayerEventType } from '../core/events.js';
import type { Player } from '../core/player.js';
import type { Side } from '../tracks/side.js';
import type { Track } from '../tracks/track.js';
import { fileName } from '../formats/source.js';

const VERSION = 1;
const PREFIX = 'turntable-elements:';
/** While it plays. A phone may end a page with no warning. */
const SAVE_EVERY_MS = 5000;

/** With `autoplay` it may have got this far by the time that the page has named all the tracks. */
const JUST_BEGUN_SECONDS = 2;

const RESTORING_EVENTS: PlayerEventType[] = ['recordchange', 'settingschange', 'presencechange'];
const SAVING_EVENTS: PlayerEventType[] = ['pause', 'ended', 'seeking', 'trackchange', 'volumechange'];

interface Saved {
  version: number;
  record: string;
  /** Among the tracks as they are without chapters, and seconds into it. */
  track: number;
  time: number;
  volume: number;
  muted: boolean;
}

function nameOf({ source, start }: Track): string {
  const { file, listedSrc, formats, src } = source;
  return `${file ? `${fileName(source)} ${file.size}` : (listedSrc ?? formats?.[0].src ?? src)} ${start}`;
}

/** FNV-1a, so that neither URLs nor the names of a visitor's files are stored. */
function fingerprintOf({ listed }: Side): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(listed.map(nameOf).join('\n')))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Storage may be blocked, and anyone may have written there. */
function read(key: string): Partial<Record<keyof Saved, unknown>> {
  try {
    return Object(JSON.parse(localStorage.getItem(PREFIX + key) ?? '{}'));
  } catch {
    return {};
  }
}

function write(key: string, saved: Saved): void {
  // What a later release has stored is not ours to lose.
  if (Number(read(key).version) > VERSION) return;
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(saved));
  } catch {
    // Blocked or full. The music goes on.
  }
}

const isBetween = (value: unknown, least: number, most: number): value is number =>
  typeof value === 'number' && value >= least && value <= most;

/** Keeps a player's place and volume under a key, and brings them back when the same record goes on. */
class Memory {
  readonly #player: Player;
  #key = '';
  /** The record that has had its chance to be restored. Only that is saved. */
  #known?: { side: Side; fingerprint: string };
  #savedAt = 0;
  /** What it last found or left under the key. */
  #lastSeen = '';
  readonly #onLeaving = (): void => this.#save();

  constructor(player: Player) {
    this.#player = player;
  }

  onEvent(type: PlayerEventType): void {
    const { playback, presence, settings } = this.#player;
    if (!settings.remember && !this.#key) return;
    if (RESTORING_EVENTS.includes(type)) {
      // One that the parser is making has yet to get its other attributes, such as a `volume` that is to give way.
      if (presence === 'new') setTimeout(() => this.#restoreIfNew());
      else this.#restoreIfNew();
    }
    // Only while it plays, so that the window never keeps a removed player alive.
    if (playback.paused || !settings.remember) removeEventListener('pagehide', this.#onLeaving);
    else addEventListener('pagehide', this.#onLeaving);
    const isDue =
      type === 'timeupdate' && (playback.paused || performance.now() - this.#savedAt > SAVE_EVERY_MS);
    // At once, for the player that the page may be putting in its place.
    const isRemoved = type === 'presencechange' && presence === 'leaving' && !playback.paused;
    if (SAVING_EVENTS.includes(type) || isRemoved || (isDue && playback.time > 0)) this.#save();
  }

  /** For a key or a record that it has not had before. */
  #restoreIfNew(): void {
    const { side } = this.#player.playback;
    const key = this.#player.settings.remember;
    if (key !== this.#key || !side) this.#known = undefined;
    this.#key = key;
    if (!key || !side || side === this.#known?.side) return;
    const fingerprint = fingerprintOf(side);
    const isNew = fingerprint !== this.#known?.fingerprint;
    this.#known = { side, fingerprint };
    if (isNew) this.#restore(side, fingerprint);
  }

  #save(): void {
    const { side, track, state, time, ended } = this.#player.playback;
    if (!side || !track || side !== this.#known?.side || this.#isSuperseded) return;
    this.#savedAt = performance.now();
    const index = side.listedIndexOf(state.track);
    const place = ended
      ? { track: 0, time: 0 }
      : { track: index, time: track.start - side.listed[index].start + time };
    const { volume, muted } = this.#player;
    write(this.#key, { version: VERSION, record: this.#known.fingerprint, ...place, volume, muted });
    this.#lastSeen = this.#entry;
  }

  get #entry(): string {
    return JSON.stringify(read(this.#key));
  }

  /** A removed player's last events come late, when the one in its place may have the key already. */
  get #isSuperseded(): boolean {
    return (
      this.#player.presence !== 'on-page' && this.#player.playback.paused && this.#entry !== this.#lastSeen
    );
  }

  #restore(side: Side, fingerprint: string): void {
    const player = this.#player;
    const { playback } = player;
    this.#lastSeen = this.#entry;
    const { version, record, track, time, volume, muted } = read(this.#key);
    if (version !== VERSION || record !== fingerprint) return;
    if (isBetween(volume, 0, 1)) player.volume = volume;
    if (typeof muted === 'boolean') player.muted = muted;
    const listed = typeof track === 'number' ? side.listed[track] : undefined;
    // A place that the page or the visitor has chosen already comes first.
    if (
      !listed ||
      !isBetween(time, 0, Number.MAX_SAFE_INTEGER) ||
      playback.state.track > 0 ||
      playback.time > JUST_BEGUN_SECONDS
    )
      return;
    const place = side.placeIn(listed.source, listed.start + time, track as number);
    if (place) playback.send({ type: 'seek', place });
  }
}

export function attachRemember(player: Player): void {
  const memory = new Memory(player);
  player.listen(({ type }) => memory.onEvent(type));
}

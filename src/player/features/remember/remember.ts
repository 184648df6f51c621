import type { PlayerEventType } from '../../core/events.js';
import type { Player } from '../../core/player.js';
import { fileName } from '../../formats/source.js';
import type { Side } from '../../tracks/side.js';
import type { Track } from '../../tracks/track.js';
import { read, readPlace, type SavedPlace, write, writePlace } from './storage.js';

/** While it plays. A phone may end a page with no warning. */
const SAVE_EVERY_MS = 5000;

/** With `autoplay` it may have got this far by the time that the page has named all the tracks. */
const JUST_BEGUN_SECONDS = 2;

const RESTORING_EVENTS: PlayerEventType[] = ['recordchange', 'settingschange', 'presencechange'];
const SAVING_EVENTS: PlayerEventType[] = ['pause', 'ended', 'seeking', 'trackchange'];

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

/** Keeps a player's volume under a key, and its place in each record. */
class Memory {
  readonly #player: Player;
  /** The key whose volume has been restored. Nothing is saved before that. */
  #key = '';
  /** The record that has had its chance to be restored. Only that is saved. */
  #known?: { side: Side; record: string; isEdited: boolean };
  /** Of an edited record, only the first form and the latest keep a place. A queue would otherwise push all others out. */
  #savedEdit?: string;
  /** Where that record last was, if this has not been written yet. By the time of a `recordchange` it is too late to ask. */
  #unsaved?: SavedPlace;
  #savedAt = 0;
  /** What it last found or left as that record's place. */
  #lastSeen?: string;
  readonly #onLeaving = (): void => {
    this.#notePlace();
    this.#savePlace();
  };

  constructor(player: Player) {
    this.#player = player;
  }

  onEvent(type: PlayerEventType): void {
    const { playback, presence, settings, volume, muted } = this.#player;
    if (!settings.remember && !this.#key) return;
    if (RESTORING_EVENTS.includes(type)) {
      // One that the parser is making has yet to get its other attributes, such as a `volume` that is to give way.
      if (presence === 'new') setTimeout(() => this.#restoreIfNew());
      else this.#restoreIfNew();
    }
    // Only while it plays, so that the window never keeps a removed player alive.
    if (playback.paused || !settings.remember) removeEventListener('pagehide', this.#onLeaving);
    else addEventListener('pagehide', this.#onLeaving);
    if (type === 'volumechange' && this.#key && presence !== 'gone') write(this.#key, { volume, muted });

    const hasMoved = type === 'timeupdate' && playback.time > 0;
    const isDue = hasMoved && (playback.paused || performance.now() - this.#savedAt > SAVE_EVERY_MS);
    // At once, for the player that the page may be putting in its place.
    const isRemoved = type === 'presencechange' && presence === 'leaving' && !playback.paused;
    const saves = SAVING_EVENTS.includes(type) || isRemoved || isDue;
    if (saves || hasMoved) this.#notePlace();
    if (saves) this.#savePlace();
  }

  /** For a key or a record that it has not had before. */
  #restoreIfNew(): void {
    const { side } = this.#player.playback;
    const key = this.#player.settings.remember;
    const isNewKey = key !== this.#key;
    if (!isNewKey && side === this.#known?.side) return;
    if (key) this.#savePlace();
    const before = isNewKey ? undefined : this.#known?.record;
    this.#key = key;
    this.#unsaved = undefined;
    const isSameRecord = !isNewKey && !!side?.isSameRecordAs(this.#known?.side);
    if (!isSameRecord) this.#savedEdit = undefined;
    const record = key && side && fingerprintOf(side);
    const isEdited = isSameRecord && (this.#known!.isEdited || record !== before);
    this.#known = record ? { side, record, isEdited } : undefined;
    if (key && isNewKey) this.#restoreVolume();
    if (this.#known && this.#known.record !== before) this.#restorePlace(this.#known);
  }

  #restoreVolume(): void {
    const { volume, muted } = read(this.#key);
    if (volume !== undefined) this.#player.volume = volume;
    if (muted !== undefined) this.#player.muted = muted;
  }

  #restorePlace({ side, record }: { side: Side; record: string }): void {
    const { playback } = this.#player;
    const saved = readPlace(this.#key, record);
    const listed = saved && side.listed[saved.track];
    this.#lastSeen = JSON.stringify(saved);
    // A place that the page or the visitor has chosen already comes first.
    if (!listed || playback.state.track > 0 || playback.time > JUST_BEGUN_SECONDS) return;
    const place = side.placeIn(listed.source, listed.start + saved.time, saved.track);
    if (place) playback.send({ type: 'seek', place });
  }

  #notePlace(): void {
    const { side, track, state, time, ended } = this.#player.playback;
    if (!side || !track || side !== this.#known?.side) return;
    const index = side.listedIndexOf(state.track);
    const place = ended
      ? { track: 0, time: 0 }
      : { track: index, time: track.start - side.listed[index].start + time };
    this.#unsaved = { record: this.#known.record, ...place };
  }

  #savePlace(): void {
    const place = this.#unsaved;
    if (!place) return;
    const stored = (): string | undefined => JSON.stringify(readPlace(this.#key, place.record));
    // A removed player's last events come late, when the one in its place may have the record already.
    const isRetired = this.#player.presence !== 'on-page' && this.#player.playback.paused;
    this.#unsaved = undefined;
    if (isRetired && stored() !== this.#lastSeen) return;
    writePlace(this.#key, place, this.#savedEdit);
    if (this.#known?.isEdited) this.#savedEdit = place.record;
    this.#savedAt = performance.now();
    this.#lastSeen = stored();
  }
}

export function attachRemember(player: Player): void {
  const memory = new Memory(player);
  player.listen(({ type }) => memory.onEvent(type));
}

// What `remember` keeps. docs/albums.md describes it; a change to that needs a new version, and a migration.

const VERSION = 2;
const PREFIX = 'turntable-elements:';
const MOST_PLACES = 20;

export interface SavedPlace {
  /** The record's fingerprint. */
  record: string;
  /** Among the tracks as they are without chapters, and seconds into it. */
  track: number;
  time: number;
}

export interface Saved {
  volume?: number;
  muted?: boolean;
  /** The latest first. */
  places: SavedPlace[];
}

type Fields = Partial<Record<string, unknown>>;

const isBetween = (value: unknown, least: number, most: number): value is number =>
  typeof value === 'number' && value >= least && value <= most;

function placeIn(stored: unknown): SavedPlace | [] {
  const { record, track, time }: Fields = Object(stored);
  const isCount = (value: unknown): value is number => isBetween(value, 0, Number.MAX_SAFE_INTEGER);
  return typeof record === 'string' && isCount(track) && isCount(time) ? { record, track, time } : [];
}

/** Version 1 had the fields of its one place beside the volume. */
const migrated = (stored: Fields): Fields =>
  stored.version === 1 ? { ...stored, version: 2, places: [stored] } : stored;

/** Storage may be blocked, and anyone may have written there. */
function storedUnder(key: string): Fields {
  try {
    return migrated(Object(JSON.parse(localStorage.getItem(PREFIX + key) ?? '{}')));
  } catch {
    return {};
  }
}

export function read(key: string): Saved {
  const { version, volume, muted, places } = storedUnder(key);
  if (version !== VERSION) return { places: [] };
  return {
    volume: isBetween(volume, 0, 1) ? volume : undefined,
    muted: typeof muted === 'boolean' ? muted : undefined,
    places: Array.isArray(places) ? places.flatMap(placeIn) : [],
  };
}

/** The rest stays as it is now, since other players and tabs may have the same key. */
export function write(key: string, changes: Partial<Saved>): void {
  // What a later release has stored is not ours to lose.
  if (Number(storedUnder(key).version) > VERSION) return;
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ version: VERSION, ...read(key), ...changes }));
  } catch {
    // Blocked or full. The music goes on.
  }
}

export const readPlace = (key: string, record: string): SavedPlace | undefined =>
  read(key).places.find((place) => place.record === record);

/** A record that is at its start needs no place, and so pushes no other out. */
export function writePlace(key: string, place: SavedPlace, outdated?: string): void {
  const others = read(key).places.filter(({ record }) => record !== place.record && record !== outdated);
  const isAtStart = place.track === 0 && place.time === 0;
  write(key, { places: isAtStart ? others : [place, ...others].slice(0, MOST_PLACES) });
}

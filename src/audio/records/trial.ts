import { converterFor } from './converters.js';
import type { RecordDetails } from './description.js';
import type { Fault } from './faults.js';
import { ObjectUrls } from './object-urls.js';
import { Side } from './side.js';
import type { Reading } from './tags.js';
import { isList, type Source, type Track, wholeOf } from './track.js';

/** What came of trying a record out before it replaces the one that is on. */
export interface Trial {
  /** What there is to play, if anything. */
  side?: Side;
  /** The first thing that would not. */
  fault?: Fault;
}

export interface GivenFiles {
  files: Blob[];
  /** The same, from a drop that has a folder in it. */
  entries?: FileSystemEntry[];
}

const loadAlbums = (): Promise<typeof import('../albums/albums.js') | undefined> =>
  import('../albums/albums.js').catch(() => undefined);

export const hasLists = (tracks: readonly Track[]): boolean =>
  tracks.some(({ source }) => isList(source, { alone: tracks.length === 1 }));

/** Notes what a refused source has turned out to be. Returns whether that is news, and so worth another try. */
export function learnKind(source: Source, { kind }: Fault): boolean {
  if (!kind || source.kind || converterFor(source)) return false;
  source.kind = kind;
  return true;
}

/** Without the part that reads lists, the browser gets them as they are. */
export async function tryLists(
  tracks: readonly Track[],
  details: RecordDetails,
  reading: Reading,
): Promise<Trial> {
  return (
    (await loadAlbums())?.tryLists(tracks, details, reading) ?? {
      side: new Side(details, tracks, { skipsFailures: true }),
    }
  );
}

/** Without the part that sorts and tries files, they go on as they came. */
export async function tryFiles(
  { files, entries }: GivenFiles,
  details: RecordDetails,
  reading: Reading,
): Promise<Trial> {
  const albums = await loadAlbums();
  if (albums) return albums.tryFiles(entries ?? files, details, reading);
  const urls = new ObjectUrls();
  const tracks = files.map((file) => wholeOf({ file, src: urls.of(file), duration: NaN }));
  return { side: new Side(details, tracks, { urls, skipsFailures: true }) };
}

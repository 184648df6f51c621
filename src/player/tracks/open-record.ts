// From files and lists to a record that can go on.
import { LazyFile } from '../../lazy/lazy-file.js';
import { type Candidate, checkSource } from './candidate.js';
import type { RecordDetails } from './description.js';
import type { Fault } from './faults.js';
import { ObjectUrls } from './object-urls.js';
import type { ReadOptions } from './read-options.js';
import { Side } from './side.js';
import { isList, type Track, wholeOf } from './track.js';

const TRIED_OF_A_LIST = 10;

export interface GivenFiles {
  files: Blob[];
  /** The same, from a drop that has a folder in it. */
  entries?: FileSystemEntry[];
}

const albumsFile = new LazyFile('turntable-albums', () => import('./albums/turntable-albums.js'));

export const hasLists = (tracks: readonly Track[]): boolean =>
  tracks.some(({ source }) => isList(source, { alone: tracks.length === 1 }));

/** Without the code that reads lists, the browser gets them as they are. */
export async function openLists(
  tracks: readonly Track[],
  details: RecordDetails,
  options: ReadOptions,
  known: readonly Track[] = [],
): Promise<Candidate> {
  const albums = await albumsFile.load().catch(() => undefined);
  if (albums) return albums.openLists(tracks, details, options, known);
  return { side: new Side(details, tracks, { skipsFailures: true }) };
}

/** Without the code that sorts and tries files, they go on as they came. */
export async function openFiles(
  { files, entries }: GivenFiles,
  details: RecordDetails,
  options: ReadOptions,
): Promise<Candidate> {
  const albums = await albumsFile.load().catch(() => undefined);
  if (albums) return albums.openFiles(entries ?? files, details, options);
  const urls = new ObjectUrls();
  const tracks = files.map((file) => wholeOf({ file, src: urls.of(file), duration: NaN }));
  return { side: new Side(details, tracks, { urls, skipsFailures: true }) };
}

/** A record that is to replace another has to have something that plays among its first tracks. */
export async function tryOut(candidate: Candidate, options: ReadOptions): Promise<Candidate> {
  const { side } = candidate;
  if (!side) return candidate;
  const tried = side.listed.slice(0, side.options.skipsFailures ? TRIED_OF_A_LIST : 1);
  let fault: Fault | undefined;
  for (const source of new Set(tried.map((track) => track.source))) {
    const found = await checkSource(source, options);
    if (!found) return candidate;
    fault ??= found;
  }
  if (fault?.kind !== 'list' || side.options.skipsFailures) return { fault };
  return tryOut(await openLists(side.listed, side.details, options), options);
}

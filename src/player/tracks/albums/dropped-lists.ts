// Cue sheets and playlists that come with their files.
import type { Entry, List } from '../../formats/lists/list.js';
import { fileFinder, isWebUrl, nameIn } from './paths.js';
import { MAX_LIST_BYTES, readList } from '../../formats/lists/read-list.js';
import type { Fault } from '../faults.js';
import type { Track } from '../track.js';
import type { Source } from '../../formats/source.js';
import { faultOf, tooLong } from './failures.js';
import { folderOf, type Item } from './gather.js';
import { sourceAt } from './listed-source.js';
import { type AudioItem, compareFolders } from './order.js';

/** What one list makes of the files. */
export interface Listing {
  artist?: string;
  folder: string;
  tracks: Track[];
}

const isCueSheet = ({ path }: Item): boolean => /\.cue$/i.test(path);

async function open({ file, path }: Item, languages: readonly string[]): Promise<List | Fault> {
  const name = nameIn(path);
  if (file.size > MAX_LIST_BYTES) return tooLong(name);
  const list = readList(new Uint8Array(await file.arrayBuffer()), name, languages);
  if (list === 'hls') return faultOf('unplayable', 'manifest', { name });
  return list.entries.length > 0 ? list : faultOf('empty', 'noTracks', { name });
}

/** A sheet for one file means the only audio beside it, whatever that has been renamed to. */
function loneFileFor(sheet: Item, { entries }: List, audio: AudioItem[]): AudioItem | undefined {
  if (!isCueSheet(sheet) || entries.some(({ path }) => path !== entries[0].path)) return undefined;
  const beside = audio.filter((item) => folderOf(item) === folderOf(sheet));
  return beside.length === 1 ? beside[0] : undefined;
}

/** Where the lists do not agree on an artist for the record, each names only its own tracks. */
function withOwnArtists(listings: Listing[]): Listing[] {
  if (new Set(listings.map(({ artist }) => artist)).size < 2) return listings;
  return listings.map(({ artist, folder, tracks }) => ({
    folder,
    tracks: tracks.map((track) => ({ ...track, artist: track.artist || artist })),
  }));
}

/** Rippers leave several lists of the same files. The longest counts, and a cue sheet comes before a playlist. */
export async function readListings(
  lists: Item[],
  audio: AudioItem[],
  languages: readonly string[],
): Promise<{ listings: Listing[]; faults: Fault[] }> {
  const find = fileFinder(audio);
  const listings: Listing[] = [];
  const faults: Fault[] = [];
  const taken = new Set<Source | undefined>();
  const opened: { item: Item; list: List }[] = [];
  for (const item of [...lists].sort((a, b) => compareFolders(a.path, b.path))) {
    const list = await open(item, languages);
    if ('cause' in list) faults.push(list);
    else opened.push({ item, list });
  }
  opened.sort(
    (a, b) =>
      Number(isCueSheet(b.item)) - Number(isCueSheet(a.item)) ||
      b.list.entries.length - a.list.entries.length,
  );
  for (const { item, list } of opened) {
    const folder = folderOf(item);
    const lone = loneFileFor(item, list, audio);
    const sourceOf = ({ path }: Entry): Source | undefined =>
      (find(path, folder) ?? lone)?.source ??
      (isWebUrl(path) ? { ...sourceAt([path]), isFromDisk: true } : undefined);
    const sources = list.entries.map(sourceOf);
    // The files have all been renamed since it was written.
    const isStale = audio.length > 0 && !sources.some(Boolean);
    if (isStale || sources.some((source) => source && taken.has(source))) continue;
    for (const source of sources) taken.add(source);
    const absent = new Set(list.entries.filter((_, index) => !sources[index]).map(({ path }) => path));
    for (const path of absent) faults.push(faultOf('missing', 'absent', { name: nameIn(path) }));
    const tracks = list.entries.flatMap(({ title, artist, caption, start, end }, index) => {
      const source = sources[index];
      return source ? { source, title, artist, caption, album: list.title, start, end } : [];
    });
    if (tracks.length > 0) listings.push({ artist: list.artist, folder, tracks });
  }
  return { listings: withOwnArtists(listings), faults };
}

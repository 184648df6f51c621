// From dropped or chosen files to a side.
import type { RecordDetails } from '../description.js';
import { MAX_TRACKS } from '../../formats/limits.js';
import { diagnose, type Fault, NOT_SUPPORTED, TOO_MANY_TRACKS } from '../faults.js';
import { ObjectUrls } from '../object-urls.js';
import { type Settled, Side } from '../side.js';
import { loadTags } from '../load-tags.js';
import type { ReadOptions } from '../read-options.js';
import { type Track, wholeOf } from '../track.js';
import type { Source } from '../../formats/source.js';
import { type Candidate, checkSource } from '../candidate.js';
import { withTimeout } from '../../with-timeout.js';
import { imageFinder } from './cover.js';
import { type Listing, readListings } from './dropped-lists.js';
import { faultOf, summarise } from './failures.js';
import { folderOf, gather, type Item, type Kind, kindOf, MAX_DEPTH, MAX_FILES } from './gather.js';
import { type AudioItem, compareFolders, inAlbumOrder } from './order.js';

/** An album is tried whole before it goes on. More files than this go on with the first that plays. */
const TRIED_AT_ONCE = 30;
/** More than this go on in the order of their names, until their tags have been read. */
const TAGGED_AT_ONCE = 100;

const LIMITS = { tooManyFiles: MAX_FILES, tooDeep: MAX_DEPTH };

/** Each list's tracks, and the files that none names, folder by folder. */
function arrange(audio: AudioItem[], listings: Listing[]): Track[] {
  const listed = new Set(listings.flatMap(({ tracks }) => tracks.map(({ source }) => source)));
  const loose = inAlbumOrder(audio.filter(({ source }) => !listed.has(source) && !source.failure));
  const runs = [
    ...listings,
    ...loose.map((item) => ({ folder: folderOf(item), tracks: [wholeOf(item.source)] })),
  ];
  if (listings.length > 0) runs.sort((a, b) => compareFolders(a.folder, b.folder));
  // A stream that is down now may come back.
  return runs.flatMap(({ tracks }) => tracks).filter(({ source }) => !source.failure || !source.file);
}

/** One at a time: browsers limit how many media elements may load at once. */
async function tryFirst(sources: Source[], options: ReadOptions): Promise<void> {
  for (const source of sources) {
    await checkSource(source, options);
    if (!source.failure && sources.length > TRIED_AT_ONCE) return;
  }
}

async function whyNothingPlays(items: Item[], audio: AudioItem[], options: ReadOptions): Promise<Fault> {
  const lone = items.length === 1 && !items[0].path.includes('/') ? items[0] : undefined;
  if (!lone) return faultOf('unplayable', 'noAudio');
  return diagnose({ src: '', file: lone.file }, audio.at(0)?.source.failure ?? NOT_SUPPORTED, options);
}

/** Makes a side of those files that play, by any lists among them. An image among them is a cover. */
export async function openFiles(
  given: Blob[] | FileSystemEntry[],
  details: RecordDetails,
  options: ReadOptions,
): Promise<Candidate> {
  const items = await gather(given);
  if (typeof items === 'string') return { fault: faultOf('oversized', items, { limit: LIMITS[items] }) };
  const ofKind = (...kinds: Kind[]): Item[] => items.filter((item) => kinds.includes(kindOf(item)));
  const candidates = ofKind('audio', 'unknown');
  if (candidates.length > MAX_TRACKS) return { fault: TOO_MANY_TRACKS };

  const urls = new ObjectUrls();
  const imagesFor = imageFinder(ofKind('picture'), candidates);
  const audio = candidates.map((item): AudioItem => ({
    ...item,
    source: { file: item.file, src: urls.of(item.file), images: imagesFor(item), duration: NaN },
  }));
  const { listings, faults } = await readListings(ofKind('list'), audio, options.languages);
  const files = new Set(
    arrange(audio, listings)
      .map(({ source }) => source)
      .filter(({ file }) => file),
  );
  await tryFirst([...files], options);
  const playable = [...files].filter(({ failure }) => !failure);
  if (playable.length > 1 && playable.length <= TAGGED_AT_ONCE)
    await withTimeout(Promise.all(playable.map((source) => loadTags(source, options))));

  const tracks = arrange(audio, listings);
  const missed = audio.filter((item) => kindOf(item) === 'audio').map(({ source }) => source);
  const fault = await summarise(faults, missed, options);
  if (tracks.length === 0 || tracks.length > MAX_TRACKS) {
    urls.revokeAll();
    return {
      fault: tracks.length > 0 ? TOO_MANY_TRACKS : (fault ?? (await whyNothingPlays(items, audio, options))),
    };
  }

  async function settle(): Promise<Settled> {
    const latest = await summarise(faults, missed, options);
    return { listed: arrange(audio, listings), fault: latest?.count === fault?.count ? undefined : latest };
  }
  const side = new Side(details, tracks, {
    urls,
    artist: listings.at(0)?.artist,
    skipsFailures: true,
    settle,
  });
  await withTimeout(side.checkCover(0, options.isImage));
  return { side, fault };
}

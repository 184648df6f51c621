// Cue sheets and playlists that are named by URL.
import type { List } from '../../formats/lists/list.js';
import { sourceAt } from './listed-source.js';
import { nameIn, urlsFor } from './paths.js';
import { MAX_LIST_BYTES, readList } from '../../formats/lists/read-list.js';
import { startOf } from '../../formats/bytes.js';
import type { RecordDetails } from '../description.js';
import { MAX_TRACKS } from '../../formats/limits.js';
import { diagnose, type Fault, NOT_SUPPORTED, TOO_MANY_TRACKS } from '../faults.js';
import { requestOptions } from '../../formats/request.js';
import { Side } from '../side.js';
import type { ReadOptions } from '../read-options.js';
import { isList, type Track } from '../track.js';
import { fileName, type Source, waitsForPlay } from '../../formats/source.js';
import type { Candidate } from '../candidate.js';
import { withTimeout } from '../../with-timeout.js';
import { faultOf, summarise, tooLong } from './failures.js';

/** A station's list may name another. This also ends a list that names itself. */
const MAX_NESTING = 3;
const PATIENCE_MS = 20_000;
/** Some stations send the sound itself under a list's name. */
const SOUND_TYPE = /^audio\/(mpeg|aacp?|ogg)\s*(;|$)/i;

type Fetched = { list: List; base: string } | { fault: Fault } | 'for-the-browser';

async function fetchList(source: Source, options: ReadOptions): Promise<Fetched> {
  const { crossOrigin, languages } = options;
  const name = fileName(source);
  const response = await withTimeout(fetch(source.src, requestOptions(crossOrigin)), PATIENCE_MS);
  // Without CORS it may still be HLS that the browser can play.
  if (!response && /\.m3u8$/i.test(name)) return 'for-the-browser';
  if (!response) return { fault: faultOf('unreachable', 'unreadList', { name }) };
  if (!response.ok) return { fault: await diagnose(source, NOT_SUPPORTED, options) };
  if (
    SOUND_TYPE.test(response.headers.get('content-type') ?? '') &&
    !response.headers.has('content-length')
  ) {
    void response.body?.cancel();
    return 'for-the-browser';
  }
  const bytes = await withTimeout(startOf(response, MAX_LIST_BYTES + 1), PATIENCE_MS);
  if (!bytes) return { fault: faultOf('unreachable', 'unreadList', { name }) };
  if (bytes.length > MAX_LIST_BYTES) return { fault: tooLong(name) };
  const list = readList(bytes, name, languages);
  if (list === 'hls') return 'for-the-browser';
  if (list.entries.length === 0) return { fault: faultOf('empty', 'noTracks', { name }) };
  return { list, base: response.url.startsWith('http') ? response.url : options.absoluteUrl('') };
}

/** Puts each list's tracks in its place. */
class Expansion {
  readonly faults: Fault[] = [];
  readonly lists: List[] = [];
  readonly #options: ReadOptions;
  readonly #sources: Map<string, Source>;
  readonly #opened = new Set<string>();

  constructor(options: ReadOptions, known: readonly Track[]) {
    this.#options = options;
    this.#sources = new Map(known.map(({ source }) => [source.listedSrc ?? source.src, source]));
  }

  async expand(tracks: readonly Track[], depth = 0): Promise<Track[]> {
    // A page may link its tracks, and a list of the same to download.
    const direct = new Set(tracks.map(({ source }) => source.src));
    const expanded: Track[] = [];
    for (const track of tracks) {
      if (expanded.length > MAX_TRACKS) break;
      // One that has been played has been found to be a list.
      const mustWait = waitsForPlay(track.source) && !track.source.kind;
      if (mustWait || !isList(track.source, { alone: tracks.length === 1 })) expanded.push(track);
      else if (depth < MAX_NESTING && !this.#opened.has(track.source.src))
        expanded.push(
          ...(await this.#open(track, depth)).filter(
            (entry) => entry === track || !direct.has(entry.source.src),
          ),
        );
    }
    return expanded;
  }

  async #open(track: Track, depth: number): Promise<Track[]> {
    this.#opened.add(track.source.src);
    const fetched = await fetchList(track.source, this.#options);
    if (fetched === 'for-the-browser') return [track];
    if ('fault' in fetched) {
      this.faults.push(fetched.fault);
      return [];
    }
    const { list, base } = fetched;
    this.lists.push(list);
    const album = track.album || list.title;
    const tracks = list.entries.slice(0, MAX_TRACKS + 1).flatMap(({ path, ...entry }) => {
      const source = this.#sourceAt(path, base);
      const caption = entry.caption || (list.entries.length === 1 ? track.title || track.caption : undefined);
      return source ? { ...entry, source, caption, album } : [];
    });
    return this.expand(tracks, depth + 1);
  }

  #sourceAt(path: string, base: string): Source | undefined {
    const urls = urlsFor(path, base);
    if (urls.length === 0) this.faults.push(faultOf('unplayable', undefined, { name: nameIn(path) }));
    else if (!this.#sources.has(urls[0])) this.#sources.set(urls[0], sourceAt(urls));
    return this.#sources.get(urls[0]);
  }
}

/** Makes a side of tracks of which some are lists. No audio is asked for. The sources of `known` are used again. */
export async function openLists(
  given: readonly Track[],
  details: RecordDetails,
  options: ReadOptions,
  known: readonly Track[] = [],
): Promise<Candidate> {
  const expansion = new Expansion(options, known);
  const tracks = await expansion.expand(given);
  const { faults, lists } = expansion;
  if (tracks.length > MAX_TRACKS) return { fault: TOO_MANY_TRACKS };
  const fault = await summarise(faults, [], options);
  if (tracks.length === 0)
    return { fault: fault ?? faultOf('empty', 'noTracks', { name: fileName(given[0].source) }) };
  const sources = [...new Set(tracks.map(({ source }) => source))];
  const settle = async (): Promise<{ fault?: Fault }> => ({
    fault: sources.some(({ failure }) => failure) ? await summarise(faults, sources, options) : undefined,
  });
  const artist = given.length === 1 ? lists.at(0)?.artist : undefined;
  return { side: new Side(details, tracks, { artist, skipsFailures: true, settle }), fault };
}

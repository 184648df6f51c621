import type { RecordSize } from '../math/record-sizes.js';
import { isWebKit } from './drive.js';
import { briefly, fileName } from './faults.js';
import type { Source, Tags } from './reader.js';

/** What is printed on a record. */
export interface RecordDetails {
  label: string;
  artist: string;
  cover: string;
  size: RecordSize;
  /** The speed it was cut at. */
  rpm: number;
}

/** A record as a page describes it: with `src` or with `tracks`. */
export interface RecordDescription extends Partial<RecordDetails> {
  src?: string;
  tracks?: readonly (string | { src: string; title?: string })[];
}

/** The record on a player. */
export interface RecordInfo extends Readonly<RecordDetails> {
  /** A duration is in seconds: NaN until it is known, and Infinity for a live stream. */
  readonly tracks: readonly { src: string; title: string; duration: number }[];
}

export interface Track extends Source {
  title?: string;
  duration: number;
  tags?: Tags;
}

const titleOf = (track: Track): string =>
  track.title || track.tags?.title || fileName(track).replace(/\.\w{2,4}$/, '');

/** Loads no more than the track's length needs, but for Ogg in WebKitGTK, which then cannot seek or measure it. */
export function cue(media: HTMLMediaElement, track: Track): void {
  media.preload = isWebKit(media) && /\.(og.|opus)$/i.test(fileName(track)) ? 'auto' : 'metadata';
  media.src = track.src;
}

/** Finds a track's duration in a spare element. Resolves to an error code if it cannot be played. */
export async function probe(track: Track, crossOrigin: string | null): Promise<number | undefined> {
  const audio = Object.assign(new Audio(), { crossOrigin });
  cue(audio, track);
  await briefly(new Promise((resolve) => (audio.onloadedmetadata = audio.onerror = resolve)));
  const code = audio.error?.code;
  track.duration ||= audio.duration;
  audio.removeAttribute('src');
  audio.load();
  return code;
}

/** Without tags, or the library that reads them, the track goes by its file name. */
export async function readTags(track: Track, crossOrigin: string | null): Promise<void> {
  if (track.tags) return;
  track.tags = {};
  track.tags = await import('./reader.js')
    .then((reader) => reader.readTags(track, crossOrigin))
    .catch(() => ({}));
}

const revokeAll = (urls: string[]): void => urls.splice(0).forEach((url) => URL.revokeObjectURL(url));
/** For a player that is thrown away with a record still on it. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry(revokeAll);

/** One side of a record: its tracks in order, and the object URLs that it has made. */
export class Side {
  tracks: Track[] = [];
  /** What the page said. Tags fill the gaps. */
  details: RecordDetails;
  released = false;
  #urls: string[] = [];
  #taggedCover?: string;

  constructor(details: RecordDetails, { src, tracks }: RecordDescription = {}) {
    this.details = details;
    this.tracks = (tracks?.length ? tracks : src ? [src] : []).map((given) => {
      const track = typeof given === 'string' ? { src: given } : given;
      // A link resolves a URL, and keeps one that is malformed for the error message.
      return {
        ...track,
        src: Object.assign(document.createElement('a'), { href: track.src }).href,
        duration: NaN,
      };
    });
    abandoned.register(this, this.#urls);
  }

  get info(): RecordInfo {
    const { details, tracks } = this;
    const [first] = tracks;
    const picture = !this.released && tracks.find(({ tags }) => tags?.cover)?.tags!.cover;
    return {
      ...details,
      label: details.label || (tracks[1] && first.tags?.album) || titleOf(first),
      artist: details.artist || first.tags?.artist || '',
      cover: details.cover || (picture ? (this.#taggedCover ??= this.urlFor(picture)) : ''),
      tracks: tracks.map((track) => ({ src: track.src, title: titleOf(track), duration: track.duration })),
    };
  }

  /** The seconds into the side at which each track starts, and last its end. An unknown length counts as the average. */
  get starts(): number[] {
    const known = this.tracks.map(({ duration }) => duration).filter(isFinite);
    const average = known.reduce((sum, duration) => sum + duration, 0) / known.length || 0;
    let end = 0;
    return [0, ...this.tracks.map(({ duration }) => (end += isFinite(duration) ? duration : average))];
  }

  /** Finds out the other tracks' lengths and this one's tags, behind playback. */
  async learn(current: Track, crossOrigin: string | null, onNews: () => void): Promise<void> {
    const { label, cover } = this.details;
    const described = label && cover && (current.title || !this.tracks[1]);
    // A live stream's bytes never end.
    if (!described && isFinite(current.duration)) void readTags(current, crossOrigin).then(onNews);
    for (const track of this.tracks) {
      if (this.released) return;
      if (!track.duration) await probe(track, crossOrigin);
      onNews();
    }
  }

  urlFor(blob: Blob): string {
    const url = URL.createObjectURL(blob);
    this.#urls.push(url);
    return url;
  }

  release(): void {
    this.released = true;
    revokeAll(this.#urls);
  }
}

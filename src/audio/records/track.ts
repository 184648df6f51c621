export interface Chapter {
  /** In seconds. */
  start: number;
  title?: string;
}

export interface Tags {
  title?: string;
  artist?: string;
  album?: string;
  track?: number;
  disc?: number;
  cover?: Blob;
  /** Undefined if they were not looked for. */
  chapters?: Chapter[];
}

/** One file or stream, with what has been found out about it so far. */
export interface Source {
  /** Of several `formats`, the one that has turned out to play. */
  src: string;
  /** `<source>` elements, to be tried in turn. */
  readonly formats?: readonly HTMLSourceElement[];
  /** The bytes, where they were given and not linked. A `File` has a name, and a plain `Blob` none. */
  readonly file?: Blob;
  /** In seconds: NaN until it is known, and Infinity for a live stream. */
  duration: number;
  tags?: Tags;
  /** What it has turned out to be, where its name does not say. */
  kind?: 'aiff' | 'list';
  /** The `MediaError` code, if it would not play when it was last tried. */
  failure?: number;
}

/** A range of a source, in seconds. Several tracks may share a source. */
export interface Track {
  readonly source: Source;
  readonly start: number;
  /** Without one, it runs to the source's end. */
  readonly end?: number;
  /** What the page called it. */
  readonly title?: string;
  /** Who a cue sheet says is on it. */
  readonly artist?: string;
  /** The page's link, where that is more than the source's URL. */
  readonly link?: string;
}

export const wholeOf = (source: Source, title?: string): Track => ({ source, start: 0, title });

export const isPart = ({ start, end }: Track): boolean => start > 0 || end !== undefined;

/** In seconds, given its source's. A range may claim more than there is. */
export const lengthOf = ({ source, start, end }: Track, duration = source.duration): number =>
  Math.max(0, (end === undefined || duration < end ? duration : end) - start);

export const isLive = (track: Track | undefined): boolean => track?.source.duration === Infinity;

/** Whether the sound of one track runs straight on into the other. */
export const adjoins = (first: Track, second: Track): boolean =>
  first.source === second.source && first.end === second.start;

/** '' for what has none: a plain blob, or a `blob:` or `data:` URL. */
export function fileName({ src, file }: Pick<Source, 'src' | 'file'>): string {
  if (file) return (file as Partial<File>).name ?? '';
  if (/^(data|blob|about):/.test(src)) return '';
  const [path] = src.split(/[?#]/);
  const lastSegment = path.replace(/\/+$/, '').split('/').at(-1)!;
  try {
    return decodeURIComponent(lastSegment);
  } catch {
    return lastSegment;
  }
}

/** `MediaRecorder` writes WebM with no length and no index, and pages play it from an object URL. */
export const mayBeRecording = (source: Source): boolean =>
  /\.(web[am]|mka)$/i.test(fileName(source)) ||
  (source.file ? /webm|matroska/.test(source.file.type) : source.src.startsWith('blob:'));

/** An `.m3u8` among others is taken for HLS, so that a page of stations asks for none of them. */
export const isList = (source: Source, { alone }: { alone: boolean }): boolean =>
  source.kind === 'list' || (alone ? /\.(m3u8?|pls|cue)$/i : /\.(m3u|pls|cue)$/i).test(fileName(source));

/** '' if neither the tags nor the file's name gives one. */
export const titleOfSource = (source: Source): string =>
  source.tags?.title || fileName(source).replace(/\.\w{2,4}$/, '');

/** A file's title is not that of each of its parts. */
export const titleOf = (track: Track): string =>
  track.title || (isPart(track) ? '' : titleOfSource(track.source));

/** The track itself, unless it is a whole file with chapters. */
export function chaptersOf(track: Track): Track[] {
  const { source } = track;
  const marks = (isPart(track) ? [] : (source.tags?.chapters ?? []))
    .filter(({ start }) => start < source.duration)
    .sort((a, b) => a.start - b.start)
    .filter(({ start }, index, all) => start !== all[index + 1]?.start);
  if (marks.length < 2) return [track];
  return marks.map(({ start, title }, index) => ({
    source,
    title,
    start: index > 0 ? start : 0,
    end: marks.at(index + 1)?.start,
  }));
}

export interface Chapter {
  /** In seconds. */
  start: number;
  title?: string;
}

export interface Tags {
  title?: string;
  /** Several are joined by commas. */
  artist?: string;
  album?: string;
  albumArtist?: string;
  track?: number;
  disc?: number;
  cover?: Blob;
  /** Whether the file has one, which has been let go to save memory. */
  isCoverDropped?: boolean;
  /** Undefined if they were not looked for. */
  chapters?: Chapter[];
}

/** One of the forms that a recording comes in: a `<source>` element, or what one would say. */
export interface SourceFormat {
  readonly src: string;
  readonly type?: string;
  readonly media?: string;
  dispatchEvent?(event: Event): unknown;
}

/** What a server says of a file. */
export interface Answer {
  /** Undefined if nothing can be read: the server is down, or sends no CORS headers. */
  readonly status?: number;
  readonly isEmpty: boolean;
}

/** The images that lie beside a file, the likeliest first. */
export interface FolderImages {
  readonly front: Blob[];
  /** Thumbnails and other sides, which are better than nothing. */
  readonly spare: Blob[];
}

/** One file or stream, with what has been found out about it so far. */
export interface Source {
  /** Of several `formats`, the one that has turned out to play. */
  src: string;
  /** To be tried in turn. */
  readonly formats?: readonly SourceFormat[];
  /** What a list calls it, which may not be the first of its `formats`. */
  readonly listedSrc?: string;
  /** The bytes, where they were given and not linked. A `File` has a name, and a plain `Blob` none. */
  readonly file?: Blob;
  readonly images?: FolderImages;
  /** A URL that a file on the visitor's disk names, and the page does not. */
  readonly isFromDisk?: boolean;
  /** In seconds: NaN until it is known, and Infinity for a live stream. */
  duration: number;
  /** Undefined until they have been read. */
  tags?: Tags;
  isReadingTags?: boolean;
  /** What it has turned out to be, where its name does not say. `pcm` is AIFF, or WAV of 64 bits. */
  kind?: 'pcm' | 'tagged-flac' | 'list';
  /** Whether it has been found to end before its header says. */
  isIncomplete?: boolean;
  /** Whether it has been found to go on without its listeners. */
  isBroadcast?: boolean;
  /** By its first bytes, once a local file has been measured. */
  isOgg?: boolean;
  /** The `MediaError` code, if it would not play when it was last tried. */
  failure?: number;
  /** What its server said when it would not open, until that has been made a fault of. */
  answer?: Answer;
}

/** Whether nothing may be asked of its host, unless it is playing. */
export const waitsForPlay = (source: Source | undefined): boolean => !!source?.isFromDisk && !source.duration;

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

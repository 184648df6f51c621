export interface Tags {
  title?: string;
  artist?: string;
  album?: string;
  /** Its place on the album, discs included. */
  order?: number;
  cover?: Blob;
}

/** One file or stream, with what has been found out about it so far. */
export interface Source {
  /** Of several `formats`, the one that has turned out to play. */
  src: string;
  /** The page's `<source>` elements, to be tried in turn. */
  readonly formats?: readonly HTMLSourceElement[];
  /** The bytes, where they were given and not linked. A `File` has a name, and a plain `Blob` none. */
  readonly file?: Blob;
  /** In seconds: NaN until it is known, and Infinity for a live stream. */
  duration: number;
  tags?: Tags;
}

/** A range of a source, in seconds. Several tracks may share a source. */
export interface Track {
  readonly source: Source;
  readonly start: number;
  /** Without one, it runs to the source's end. */
  readonly end?: number;
  /** What the page called it. */
  readonly title?: string;
}

export const wholeOf = (source: Source, title?: string): Track => ({ source, start: 0, title });

export const lengthOf = ({ source, start, end }: Track): number => (end ?? source.duration) - start;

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

/** '' if neither the page, the tags nor the file's name gives one. */
export const titleOf = ({ title, source }: Track): string =>
  title || source.tags?.title || fileName(source).replace(/\.\w{2,4}$/, '');

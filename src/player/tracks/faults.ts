import { withTimeout } from '../with-timeout.js';
import { MAX_TRACKS } from '../formats/limits.js';
import { tagsFile } from '../formats/lazy-files.js';
import type { ReadOptions } from './read-options.js';
import { askServer } from '../formats/request.js';
import { type Answer, fileName, type Source } from '../formats/source.js';

export type Cause =
  'missing' | 'refused' | 'unreachable' | 'empty' | 'unplayable' | 'damaged' | 'lost' | 'oversized';

/** Says more than the cause does. */
export type Wording =
  | 'absent'
  | 'codec'
  | 'incomplete'
  | 'manifest'
  | 'noAudio'
  | 'noTracks'
  | 'unreadList'
  | 'longList'
  | 'tooManyFiles'
  | 'tooDeep';

/** Why something cannot be played. */
export interface Fault {
  cause: Cause;
  /** The file's name, or '' if it has none. */
  name: string;
  /** As in `MediaError`. */
  code: number;
  /** The server's HTTP status. */
  status?: number;
  wording?: Wording;
  /** The one that was passed. */
  limit?: number;
  /** The one that the browser lacks. */
  codec?: string;
  /** How many files failed, where this is about the first. */
  count?: number;
  /** What it really is, if that can be played after all. */
  kind?: Source['kind'];
}

export const NETWORK_ERROR = 2;
export const DECODE_ERROR = 3;
export const NOT_SUPPORTED = 4;

const HLS_TYPE = 'application/vnd.apple.mpegurl';

export const TOO_MANY_TRACKS: Fault = {
  cause: 'oversized',
  name: '',
  code: NOT_SUPPORTED,
  limit: MAX_TRACKS,
};

const INCOMPLETE = { cause: 'damaged', wording: 'incomplete' } as const;

function causeOf({ status, isEmpty }: Answer): Pick<Fault, 'cause' | 'status'> {
  if (status === undefined) return { cause: 'unreachable' };
  if (status === 404 || status === 410) return { cause: 'missing', status };
  if (status >= 300) return { cause: 'refused', status };
  return { cause: isEmpty ? 'empty' : 'unplayable', status };
}

/** Looks inside a file that the browser has refused. */
async function lookInside(
  source: Pick<Source, 'src' | 'file'>,
  { crossOrigin, probe }: ReadOptions,
): Promise<Partial<Fault>> {
  const identity = tagsFile
    .load()
    .then(({ identify }) => identify(source, { crossOrigin }, probe.canPlayType));
  const { kind, codec, isIncomplete } = (await withTimeout(identity)) ?? {};
  if (isIncomplete) return INCOMPLETE;
  if (kind === 'manifest') return { wording: kind };
  return codec ? { wording: 'codec', codec } : { kind };
}

/** A media element gives one code for a 404, an empty file and a spreadsheet, so the server is asked too. */
export async function diagnose(
  source: Pick<Source, 'src' | 'file' | 'answer' | 'isIncomplete'>,
  code: number,
  options: ReadOptions,
): Promise<Fault> {
  const known = { name: fileName(source), code };
  const { answer } = source;
  const isRemote = !source.file && /^(http|file)/.test(source.src);
  source.answer = undefined;
  if (source.file?.size === 0) return { ...known, cause: 'empty' };
  if (code === NETWORK_ERROR && !source.file) return { ...known, cause: 'lost' };
  if (code !== NOT_SUPPORTED) return { ...known, cause: 'damaged', ...(source.isIncomplete && INCOMPLETE) };
  const fault: Fault = {
    ...known,
    cause: 'unplayable',
    ...(isRemote && causeOf(answer ?? (await askServer(source.src, options.crossOrigin)))),
  };
  if (fault.cause === 'unplayable') return { ...fault, ...(await lookInside(source, options)) };
  const isUnplayableHls = /\.m3u8$/i.test(fault.name) && !options.probe.canPlayType(HLS_TYPE);
  return fault.cause === 'unreachable' && isUnplayableHls ? { ...fault, wording: 'manifest' } : fault;
}

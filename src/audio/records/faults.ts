import { withTimeout } from '../with-timeout.js';
import { MAX_TRACKS } from './description.js';
import { requestOptions } from './request.js';
import { fileName, type Source } from './track.js';

export type Cause =
  'missing' | 'refused' | 'unreachable' | 'empty' | 'unplayable' | 'damaged' | 'lost' | 'oversized';

/** Why something cannot be played. */
export interface Fault {
  cause: Cause;
  /** The file's name, or '' if it has none. */
  name: string;
  /** As in `MediaError`. */
  code: number;
  /** The server's HTTP status. */
  status?: number;
  /** The most tracks that a record may have. */
  limit?: number;
}

export const NETWORK_ERROR = 2;
export const NOT_SUPPORTED = 4;

export const TOO_MANY_TRACKS: Fault = {
  cause: 'oversized',
  name: '',
  code: NOT_SUPPORTED,
  limit: MAX_TRACKS,
};

/** By GET, since a signed URL may allow nothing else. Only the headers are waited for. */
async function askServer(url: string, crossOrigin: string | null): Promise<Pick<Fault, 'cause' | 'status'>> {
  const request = new AbortController();
  const response = await withTimeout(fetch(url, { ...requestOptions(crossOrigin), signal: request.signal }));
  request.abort();
  if (!response) return { cause: 'unreachable' };
  const { status } = response;
  if (status === 404 || status === 410) return { cause: 'missing', status };
  if (!response.ok) return { cause: 'refused', status };
  return { cause: response.headers.get('content-length') === '0' ? 'empty' : 'unplayable', status };
}

/** A media element gives one code for a 404, an empty file and a spreadsheet, so the server is asked too. */
export async function diagnose(
  source: Pick<Source, 'src' | 'file'>,
  code: number,
  crossOrigin: string | null = null,
): Promise<Fault> {
  const known = { name: fileName(source), code };
  if (source.file?.size === 0) return { ...known, cause: 'empty' };
  if (code === NETWORK_ERROR) return { ...known, cause: 'lost' };
  if (code !== NOT_SUPPORTED) return { ...known, cause: 'damaged' };
  if (/^(http|file)/.test(source.src)) return { ...known, ...(await askServer(source.src, crossOrigin)) };
  return { ...known, cause: 'unplayable' };
}

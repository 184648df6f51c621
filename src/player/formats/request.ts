import { sleep } from '../sleep.js';
import { withTimeout } from '../with-timeout.js';
import { type Answer, mayBeRecording, type Source } from './source.js';

/** Whether a URL can be read with no CORS headers. */
export const isOurs = (url: string): boolean =>
  [`${globalThis.origin}/`, 'blob:', 'data:'].some((start) => url.startsWith(start));

/**
 * How to fetch what a media element with this `crossorigin` plays. Past the cache: the element may have left an answer
 * there that has no CORS headers, which some hosts send only when asked and without `Vary`.
 */
export const requestOptions = (crossOrigin: string | null): Pick<RequestInit, 'credentials' | 'cache'> => ({
  credentials: crossOrigin?.toLowerCase() === 'use-credentials' ? 'include' : 'same-origin',
  cache: 'no-store',
});

/** The waits before each new try of a server that is busy. */
export const RETRY_WAITS_MS = [500, 1000, 2000];

/** Whether an HTTP status says that the same request may work in a moment. */
export const isBusy = (status = 0): boolean => status === 429 || status >= 500;

/** How to ask for a source. */
export interface Access {
  crossOrigin: string | null;
  signal?: AbortSignal;
}

/** It waits for a server that is busy, and rejects at any other answer that is an error. */
export async function fetchOrFail(
  url: string,
  { crossOrigin, signal }: Access,
  headers = {},
): Promise<Response> {
  const cache = isOurs(url) ? 'default' : 'no-store';
  const ask = (): Promise<Response> => fetch(url, { ...requestOptions(crossOrigin), cache, signal, headers });
  let response = await ask();
  for (const waitMs of RETRY_WAITS_MS) {
    if (!isBusy(response.status)) break;
    await sleep(waitMs);
    response = await ask();
  }
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response;
}

export const lengthOf = (response: Response): number =>
  Number(response.headers.get('content-length') ?? Infinity);

/** By GET, since a signed URL may allow nothing else. Only the headers are waited for. */
export async function askServer(url: string, crossOrigin: string | null): Promise<Answer> {
  const request = new AbortController();
  const response = await withTimeout(fetch(url, { ...requestOptions(crossOrigin), signal: request.signal }));
  request.abort();
  return { status: response?.status, isEmpty: response?.headers.get('content-length') === '0' };
}

/** Whether another origin sends CORS headers. Any status that can be read proves that. */
export async function canRead(url: string): Promise<boolean> {
  const response = await fetch(url, { ...requestOptions(null), headers: { range: 'bytes=1-1' } }).catch(
    () => undefined,
  );
  void response?.body?.cancel();
  return response !== undefined;
}

export const isHls = ({ headers }: Response, url: string): boolean =>
  /mpegurl|\.m3u8/i.test(`${headers.get('content-type')} ${url}`);

const ends = new WeakMap<Source, Promise<boolean>>();

async function askForEnd(source: Source, crossOrigin: string | null): Promise<boolean> {
  if (!source.src.startsWith('http')) return true;
  const response = await fetch(source.src, requestOptions(crossOrigin)).catch(() => undefined);
  void response?.body?.cancel();
  if (!response) return mayBeRecording(source);
  // An HLS manifest has a length, though its stream has none.
  return response.headers.has('content-length') && !isHls(response, source.src);
}

/** Whether what the browser calls endless is a file. Its host is asked once; without CORS this goes by the name. */
export function hasAnEnd(source: Source, crossOrigin: string | null): Promise<boolean> {
  if (!ends.has(source)) ends.set(source, askForEnd(source, crossOrigin));
  return ends.get(source)!;
}

import { mayBeRecording, type Source } from './source.js';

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

/** Only the headers are waited for. Undefined if the host's answer cannot be read, or is an error. */
export async function askForRange(
  url: string,
  range: string,
  crossOrigin: string | null,
): Promise<Response | undefined> {
  const options = { ...requestOptions(crossOrigin), headers: { range: `bytes=${range}` } };
  const response = await fetch(url, options).catch(() => undefined);
  void response?.body?.cancel();
  return response?.ok ? response : undefined;
}

/** Undefined if the host's answer cannot be read. */
export async function sendsRanges(url: string, crossOrigin: string | null): Promise<boolean | undefined> {
  const response = await askForRange(url, '1-1', crossOrigin);
  return response && response.status === 206;
}

const ends = new WeakMap<Source, Promise<boolean>>();

async function askForEnd(source: Source, crossOrigin: string | null): Promise<boolean> {
  if (!source.src.startsWith('http')) return true;
  const response = await fetch(source.src, requestOptions(crossOrigin)).catch(() => undefined);
  void response?.body?.cancel();
  if (!response) return mayBeRecording(source);
  // An HLS manifest has a length, though its stream has none.
  return (
    response.headers.has('content-length') &&
    !/mpegurl|\.m3u8/i.test(`${response.headers.get('content-type')} ${source.src}`)
  );
}

/** Whether what the browser calls endless is a file. Its host is asked once; without CORS this goes by the name. */
export function hasAnEnd(source: Source, crossOrigin: string | null): Promise<boolean> {
  if (!ends.has(source)) ends.set(source, askForEnd(source, crossOrigin));
  return ends.get(source)!;
}

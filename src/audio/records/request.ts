/**
 * How to fetch what a media element with this `crossorigin` plays. Past the cache: the element may have left an answer
 * there that has no CORS headers, which some hosts send only when asked and without `Vary`.
 */
export const requestOptions = (crossOrigin: string | null): Pick<RequestInit, 'credentials' | 'cache'> => ({
  credentials: crossOrigin?.toLowerCase() === 'use-credentials' ? 'include' : 'same-origin',
  cache: 'no-store',
});

/** Undefined if the host's answer cannot be read. */
export async function sendsRanges(url: string, crossOrigin: string | null): Promise<boolean | undefined> {
  const options = { ...requestOptions(crossOrigin), headers: { range: 'bytes=1-1' } };
  const response = await fetch(url, options).catch(() => undefined);
  void response?.body?.cancel();
  return response?.ok ? response.status === 206 : undefined;
}

export type ListKind = 'm3u' | 'pls' | 'cue' | 'hls';

/** By what it says, whatever it is called. Undefined for other text, and for an M3U of bare paths. */
export function listKind(text: string): ListKind | undefined {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line));
  if (has(/^#EXT-X-(TARGETDURATION|STREAM-INF|MEDIA)/i)) return 'hls';
  if (has(/^\[\s*playlist\s*\]$/i)) return 'pls';
  if (has(/^TRACK\s+\d+\s+AUDIO$/i)) return 'cue';
  return /^\s*(#EXTM3U|#EXTINF|https?:\/\/)/i.test(text) ? 'm3u' : undefined;
}

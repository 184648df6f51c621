// From the bytes of a playlist or a cue sheet to what it says.
import { decode, encodingOf } from '../text.js';
import { parseCueSheet } from './cue-sheet.js';
import { type ListKind, listKind } from './kind.js';
import type { List } from './list.js';
import { parseM3u, parsePls } from './playlists.js';

/** Room for the most tracks that a record may have, with long paths. */
export const MAX_LIST_BYTES = 2_000_000;

const PARSERS = { m3u: parseM3u, pls: parsePls, cue: parseCueSheet };

function kindByName(name: string): Exclude<ListKind, 'hls'> {
  if (/\.cue$/i.test(name)) return 'cue';
  return /\.pls$/i.test(name) ? 'pls' : 'm3u';
}

/** Only the first `MAX_LIST_BYTES` are read. A web page, as a server sends for a list that it lacks, has no entries. */
export function readList(whole: Uint8Array, name: string, languages: readonly string[]): List | 'hls' {
  const bytes = whole.subarray(0, MAX_LIST_BYTES);
  const text = decode(bytes, encodingOf([bytes], languages));
  const kind = listKind(text) ?? kindByName(name);
  if (kind === 'hls') return kind;
  if (/^\s*</.test(text) || /\0[^\0]/.test(text)) return { entries: [] };
  const lines = text.split(/[\r\n\0]+/).map((line) => line.trim());
  return PARSERS[kind](lines.filter(Boolean));
}

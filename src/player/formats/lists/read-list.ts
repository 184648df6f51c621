// From the bytes of a playlist or a cue sheet to what it says.
import { decode, guessEncoding, isUtf16, utf16Order, WESTERN } from '../text/decode.js';
import { parseCueSheet } from './cue-sheet.js';
import { type ListKind, listKind } from './kind.js';
import type { List } from './list.js';
import { parseM3u, parsePls } from './playlists.js';

/** Room for the most tracks that a record may have, with long paths. */
export const MAX_LIST_BYTES = 2_000_000;

/** Enough to tell an encoding by. */
const SAMPLE_LINES = 100;
const LINE_ENDS = [0x0a, 0x0d];

const PARSERS = { m3u: parseM3u, pls: parsePls, cue: parseCueSheet };

function linesBeyondAscii(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let at = 0, start = 0; at <= bytes.length && lines.length < SAMPLE_LINES; at++) {
    if (at < bytes.length && !LINE_ENDS.includes(bytes[at])) continue;
    const line = bytes.subarray(start, at + 1);
    if (line.some((byte) => byte > 0x7f)) lines.push(line);
    start = at + 1;
  }
  return lines;
}

function encodingOf(bytes: Uint8Array, languages: readonly string[]): string | undefined {
  if (isUtf16(bytes)) return utf16Order(bytes);
  const lines = linesBeyondAscii(bytes);
  const ofAll = guessEncoding(Uint8Array.from(lines.flatMap((line) => [...line])), languages);
  if (ofAll) return ofAll;
  // One odd line should not spoil the rest.
  const votes = lines.map((line) => guessEncoding(line, languages));
  return votes.find((vote) => vote && votes.filter((other) => other === vote).length > votes.length / 2);
}

/** A title in an encoding that cannot be told is left out. */
function withoutGarble({ title, artist, entries }: List): List {
  const kept = (text?: string): string | undefined => (/[^ -~]/.test(text ?? '') ? undefined : text);
  return {
    title: kept(title),
    artist: kept(artist),
    entries: entries.map((entry) => ({ ...entry, title: kept(entry.title), artist: kept(entry.artist) })),
  };
}

function kindByName(name: string): Exclude<ListKind, 'hls'> {
  if (/\.cue$/i.test(name)) return 'cue';
  return /\.pls$/i.test(name) ? 'pls' : 'm3u';
}

/** Only the first `MAX_LIST_BYTES` are read. A web page, as a server sends for a list that it lacks, has no entries. */
export function readList(whole: Uint8Array, name: string, languages: readonly string[]): List | 'hls' {
  const bytes = whole.subarray(0, MAX_LIST_BYTES);
  const encoding = encodingOf(bytes, languages);
  const text = decode(bytes, encoding ?? WESTERN);
  const kind = listKind(text) ?? kindByName(name);
  if (kind === 'hls') return kind;
  if (/^\s*</.test(text) || /\0[^\0]/.test(text)) return { entries: [] };
  const lines = text.split(/[\r\n\0]+/).map((line) => line.trim());
  const list = PARSERS[kind](lines.filter(Boolean));
  return encoding ? list : withoutGarble(list);
}

import { rangeOf } from '../media-fragment.js';
import type { Entry, List } from './list.js';

/** The length, perhaps some attributes in quotes, and after the first other comma the title. */
const TRACK_INFO = /^#EXTINF\s*:(?:[^",]|"[^"]*")*,(.*)/is;
const LIST_TITLE = /^#PLAYLIST\s*:(.*)/is;
/** After a track's title, this is a file such as "#1 Crush.mp3", and no comment. */
const NUMBERED_FILE = /^#\d.*\.\w{3,4}$/;
const PLS_FIELD = /^(file|title)\s*(\d+)\s*=(.*)/is;

export function parseM3u(lines: string[]): List {
  const list: List = { entries: [] };
  let caption: string | undefined;
  for (const line of lines) {
    if (line.startsWith('#') && !(caption && NUMBERED_FILE.test(line))) {
      caption = TRACK_INFO.exec(line)?.[1].trim() ?? caption;
      list.title ??= LIST_TITLE.exec(line)?.[1].trim();
    } else {
      const { url, ...range } = rangeOf(line) ?? { url: line, start: 0 };
      list.entries.push({ path: url, caption, ...range });
      caption = undefined;
    }
  }
  return list;
}

/** Its fields are numbered, and may come in any order. */
export function parsePls(lines: string[]): List {
  const byNumber = new Map<number, Entry>();
  for (const line of lines) {
    const [, name, number, value] = PLS_FIELD.exec(line) ?? [];
    if (!name) continue;
    const entry = byNumber.get(Number(number)) ?? { path: '', start: 0 };
    entry[name.toLowerCase() === 'file' ? 'path' : 'caption'] = value.trim();
    byNumber.set(Number(number), entry);
  }
  const entries = [...byNumber].sort(([a], [b]) => a - b).map(([, entry]) => entry);
  return { entries: entries.filter(({ path }) => path) };
}

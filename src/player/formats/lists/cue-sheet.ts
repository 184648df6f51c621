import type { Entry, List } from './list.js';

const FRAMES_PER_SECOND = 75;
/** Any word after a file's extension is its type. A name that has none is followed by one of the standard's. */
const FILE_TYPE = /(\.\w{2,5})\s+\w+$|\s(?:WAVE|MP3|AIFF|FLAC|BINARY|MOTOROLA)$/i;
const INDEX = /^(\d+)\s+(\d+)\s*:\s*(\d+)\s*:\s*(\d+)/;

type Heading = Omit<List, 'entries'>;

interface SheetFile extends Heading {
  path: string;
}

interface SheetTrack extends Heading {
  isAudio: boolean;
  /** Each is in the file that was named last, so a track's gap may be in the file before its own. */
  indexes: { number: number; file: SheetFile; start: number }[];
}

/** From the first quotation mark to the last, since titles have their own inside. */
const unquoted = (text: string): string => /^"(.*)"/s.exec(text)?.[1] ?? text;

/** Each runs on to the next in its file, so that no sound is left out between two tracks. */
function joined(tracks: Entry[]): Entry[] {
  const entries: Entry[] = [];
  for (const track of tracks) {
    const before = entries.at(-1);
    if (before?.path !== track.path) {
      entries.push(before ? { ...track, start: 0 } : track);
    } else if (track.start > before.start) {
      before.end = track.start;
      entries.push(track);
    }
  }
  return entries;
}

/** A title or a performer belongs to the sheet, the file or the track that was last spoken of. */
function readCommands(lines: string[]): { sheet: Heading; files: SheetFile[]; tracks: SheetTrack[] } {
  const sheet: Heading = {};
  const files: SheetFile[] = [];
  const tracks: SheetTrack[] = [];
  let subject = sheet;
  for (const line of lines) {
    const [command] = line.split(/\s/, 1);
    const rest = line.slice(command.length).trim();
    switch (command.toUpperCase()) {
      case 'FILE':
        files.push({ path: unquoted(rest.replace(FILE_TYPE, '$1').trim()) });
        subject = files.at(-1)!;
        break;
      case 'TRACK':
        tracks.push({ isAudio: /AUDIO$/i.test(rest), indexes: [] });
        subject = tracks.at(-1)!;
        break;
      case 'TITLE':
        subject.title = unquoted(rest);
        break;
      case 'PERFORMER':
        subject.artist = unquoted(rest);
        break;
      case 'INDEX': {
        const [number, minutes, seconds, frames] = INDEX.exec(rest)?.slice(1).map(Number) ?? [];
        const [file, track] = [files.at(-1), tracks.at(-1)];
        if (number === undefined || !file || !track) break;
        track.indexes.push({ number, file, start: minutes * 60 + seconds + frames / FRAMES_PER_SECOND });
        subject = track;
      }
    }
  }
  return { sheet, files, tracks };
}

/** Some sheets name their file first, and then the album. That is so unless the sheet or another file has the same field. */
function moveHeadingUp(sheet: Heading, [first, ...later]: SheetFile[]): void {
  for (const field of ['title', 'artist'] as const) {
    if (!first?.[field] || [sheet, ...later].some((other) => other[field])) continue;
    sheet[field] = first[field];
    delete first[field];
  }
}

/** It starts at its index 1, or else at its first. Index 0 is the gap before, which a CD player counts to the track before. */
function entryOf({ title, artist, isAudio, indexes }: SheetTrack): Entry | [] {
  const index = indexes.find(({ number }) => number === 1) ?? indexes.at(0);
  if (!isAudio || !index?.file.path) return [];
  const { file, start } = index;
  return { path: file.path, title: title || file.title, artist: artist || file.artist, start };
}

export function parseCueSheet(lines: string[]): List {
  const { sheet, files, tracks } = readCommands(lines);
  moveHeadingUp(sheet, files);
  const entries = tracks.flatMap(entryOf);
  const [artist, ...others] = new Set(entries.map((entry) => entry.artist));
  if (others.length === 0) sheet.artist ??= artist;
  return { ...sheet, entries: joined(entries) };
}

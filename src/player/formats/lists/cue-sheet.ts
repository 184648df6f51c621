import type { Entry, List } from './list.js';

const FRAMES_PER_SECOND = 75;
const FILE_TYPE = /\s(WAVE|MP3|AIFF|FLAC|BINARY|MOTOROLA)$/i;
/** A track starts at its index 1. Index 0 is the gap before, which a CD player counts to the track before. */
const TRACK_START = /^0*1\s+(\d+)\s*:\s*(\d+)\s*:\s*(\d+)/;

/** From the first quotation mark to the last, since titles have their own inside. */
const unquoted = (text: string): string => /^"(.*)"/s.exec(text)?.[1] ?? text;

function startIn(index: string): number | undefined {
  const [minutes, seconds, frames] = TRACK_START.exec(index)?.slice(1).map(Number) ?? [];
  return minutes === undefined ? undefined : minutes * 60 + seconds + frames / FRAMES_PER_SECOND;
}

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

export function parseCueSheet(lines: string[]): List {
  const sheet: Omit<List, 'entries'> = {};
  const tracks: (Entry & { isAudio: boolean })[] = [];
  let path = '';
  for (const line of lines) {
    const [command] = line.split(/\s/, 1);
    const rest = line.slice(command.length).trim();
    const track = tracks.at(-1);
    switch (command.toUpperCase()) {
      case 'FILE':
        path = unquoted(rest.replace(FILE_TYPE, '').trim());
        break;
      case 'TRACK':
        tracks.push({ path: '', start: 0, isAudio: /AUDIO$/i.test(rest) });
        break;
      case 'TITLE':
        (track ?? sheet).title = unquoted(rest);
        break;
      case 'PERFORMER':
        (track ?? sheet).artist = unquoted(rest);
        break;
      case 'INDEX': {
        const start = startIn(rest);
        // Its gap may be in the file before, so the file is the one that it starts in.
        if (track && start !== undefined) Object.assign(track, { path, start });
      }
    }
  }
  const playable = tracks.filter((track) => track.isAudio && track.path);
  const [artist, ...others] = new Set(playable.map((track) => track.artist));
  if (others.length === 0) sheet.artist ??= artist;
  return {
    ...sheet,
    entries: joined(playable.map(({ path, title, artist, start }) => ({ path, title, artist, start }))),
  };
}

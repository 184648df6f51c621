// The CHAP and CTOC frames of the ID3v2 Chapter Frame Addendum.
import { bigEndian } from '../bytes.js';
import { type Frame, framesIn } from '../containers/id3-frames.js';
import { decode } from '../text.js';
import { endOfText, upToZero } from './id3-text.js';

export interface ChapterMark {
  /** In seconds. */
  start: number;
  name?: Frame;
}

const IS_TOP_LEVEL = 0x02;

/** Both kinds start with a name for machines. */
const idOf = ({ body }: Frame): string => decode(upToZero(body), 'latin1');

const afterId = ({ body }: Frame): Frame['body'] => body.subarray(endOfText(body, 0) + 1);

/** The start in milliseconds, three more numbers, and frames of its own. */
function markIn(chapter: Frame, version: number): ChapterMark {
  const fields = afterId(chapter);
  const name = framesIn(fields.subarray(16), { version }).find(({ id }) => id === 'TIT2');
  return { start: bigEndian(fields, 0, 4) / 1000, name };
}

/** After the flags and the count. That is one byte, and a longer list overflows it, so this reads on while it knows the names. */
function entriesOf(table: Frame, byId: Map<string, Frame>): Frame[] {
  const fields = afterId(table);
  const ids = decode(fields.subarray(2), 'latin1').split('\0');
  const end = ids.findIndex((id, index) => index >= fields[1] && !byId.has(id));
  return ids.slice(0, end < 0 ? undefined : end).flatMap((id) => byId.get(id) ?? []);
}

/** Those that the table of contents lists, since the others only change an image or a link. Without one, all. */
export function chapterMarksIn(frames: Frame[], version: number): ChapterMark[] {
  const [chapters, tables] = ['CHAP', 'CTOC'].map((wanted) => frames.filter(({ id }) => id === wanted));
  const byId = new Map([...tables, ...chapters].map((frame) => [idOf(frame), frame]));
  const topLevel = tables.filter((table) => afterId(table)[0] & IS_TOP_LEVEL);
  // A table may list others. A set visits what is added to it, and nothing twice.
  const listed = new Set(topLevel.length > 0 ? topLevel : tables);
  for (const frame of listed)
    if (frame.id === 'CTOC') for (const entry of entriesOf(frame, byId)) listed.add(entry);
  const listedIds = new Set([...listed].map(idOf));
  const shown = chapters.filter((chapter) => listedIds.has(idOf(chapter)));
  return (shown.length > 0 ? shown : chapters).map((chapter) => markIn(chapter, version));
}

import { type Format, readValue, warn } from '../../attributes/format.js';
import { labelTextFormat, vinylFormat } from '../../attributes/keywords.js';
import type { Pressing } from '../../attributes/pressing.js';
import { cutRpmFormat, labelSizeFormat, sizeFormat } from '../../attributes/record.js';
import type { OfferedRecord } from '../../player/core/player.js';
import { isBlob } from '../../player/tracks/blobs.js';
import type { RecordDescription, RecordDetails } from '../../player/tracks/description.js';
import type { GivenFiles } from '../../player/tracks/open-record.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';

const isIterable = (given: unknown): given is Iterable<unknown> => Symbol.iterator in Object(given);

function filesIn(given: unknown): Blob[] | undefined {
  if (isBlob(given)) return [given];
  const items = isIterable(given) ? [...given] : [];
  return items.length > 0 && items.every(isBlob) ? items : undefined;
}

/** A drop's entries have to be taken while its event lasts. */
function droppedIn(given: unknown): GivenFiles | undefined {
  const { files, items = [] } = Object(given) as Partial<DataTransfer>;
  if (!isIterable(files)) return undefined;
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry?.() ?? []);
  if (entries.some(({ isDirectory }) => isDirectory)) return { files: [...files], entries };
  return files.length > 0 ? { files: [...files] } : undefined;
}

function namesAudio(given: unknown): given is RecordDescription {
  const { src, tracks } = Object(given) as RecordDescription;
  if (!tracks?.length) return Boolean(src);
  return Array.isArray(tracks) && tracks.every((track) => typeof track === 'string' || track?.src);
}

const colorFormat: Format<string> = {
  parse: (text) => (CSS.supports('color', text) ? text : undefined),
  accepts: 'a CSS colour',
};

const detailsOf = (tag: string, given: RecordDescription): RecordDetails => ({
  label: `${given.label ?? ''}`,
  artist: `${given.artist ?? ''}`,
  cover: `${given.cover ?? ''}`,
  size: readValue(tag, 'size', sizeFormat, given.size) ?? 12,
  rpm: readValue(tag, 'rpm', cutRpmFormat, given.rpm) ?? LONG_PLAY_RPM,
  vinyl: readValue(tag, 'vinyl', vinylFormat, given.vinyl) ?? 'solid',
  vinylSrc: `${given.vinylSrc ?? ''}`,
  labelSize: readValue(tag, 'labelSize', labelSizeFormat, given.labelSize),
  labelText: readValue(tag, 'labelText', labelTextFormat, given.labelText) ?? 'auto',
  color: readValue(tag, 'color', colorFormat, given.color),
  secondColor: readValue(tag, 'secondColor', colorFormat, given.secondColor),
});

/** What `loadRecord` was given, as a `Player` takes it. Undefined, with a warning, if it is no record. Files have the player's pressing, but not its image. */
export function readRecord(
  tag: string,
  given: unknown,
  { vinyl, labelSize, labelText }: Pressing,
): OfferedRecord | undefined {
  const files = filesIn(given);
  const chosen = files ? { files } : droppedIn(given);
  if (chosen) return { ...chosen, details: detailsOf(tag, { vinyl, labelSize, labelText }) };
  if (namesAudio(given)) return { audio: given, details: detailsOf(tag, given) };
  warn(tag, 'record', String(given), 'Use files, or an object with src or tracks.');
  return undefined;
}

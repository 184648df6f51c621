import { readValue, warn } from '../../attributes/format.js';
import { cutRpmFormat, sizeFormat } from '../../attributes/record.js';
import type { RecordDescription, RecordDetails } from '../../audio/record.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';

/** What `loadRecord` was given, as a deck takes it. Undefined, with a warning, if it is no record. */
export function readRecord(
  tag: string,
  record: File | Iterable<File> | RecordDescription,
): [details: RecordDetails, description: RecordDescription, files: File[]] | undefined {
  const files =
    record instanceof Blob
      ? [record]
      : Symbol.iterator in Object(record)
        ? [...(record as Iterable<File>)]
        : [];
  const given = (files.length ? {} : (record ?? {})) as RecordDescription;
  if (!files.every((file) => file instanceof Blob) || !(files.length || given.src || given.tracks?.length))
    return void warn(tag, 'record', `${record}`, 'Use files, or an object with src or tracks.');
  const details = {
    label: `${given.label ?? ''}`,
    artist: `${given.artist ?? ''}`,
    cover: `${given.cover ?? ''}`,
    size: readValue(tag, 'size', sizeFormat, given.size) ?? 12,
    rpm: readValue(tag, 'rpm', cutRpmFormat, given.rpm) ?? LONG_PLAY_RPM,
  };
  return [details, given, files];
}

import { briefly, diagnose, type Fault, NOT_SUPPORTED } from './faults.js';
import { ID3_HEADER_BYTES, id3Length } from './id3.js';
import { probe, readTags, type Side, type Track } from './record.js';

const isPicture = ({ type, name }: File): boolean =>
  type.startsWith('image/') || /\.(jpe?g|png|webp|avif|gif)$/i.test(name);

/** WebKitGTK often gives up on an MP3 whose tag is megabytes long, so the media element is spared such a tag. */
async function withoutHugeTag(file: File): Promise<Blob> {
  const length = id3Length((await briefly(file.slice(0, ID3_HEADER_BYTES).text())) ?? '');
  return length > 1e6 ? file.slice(length, file.size, file.type) : file;
}

/** Fills `side` with the files that play, in album order. Returns the fault of the first that does not. */
export async function addFiles(side: Side, files: File[]): Promise<Fault | undefined> {
  const pictures = files.filter(isPicture);
  const cover = pictures.find(({ name }) => /cover|front|folder/i.test(name)) ?? pictures[0];
  if (cover) side.details.cover = side.urlFor(cover);
  const { tracks } = side;
  let fault: Fault | undefined;
  // One at a time: browsers limit how many media elements may load at once.
  for (const file of files.filter((file) => !isPicture(file))) {
    const track: Track = { file, src: side.urlFor(await withoutHugeTag(file)), duration: NaN };
    const code = await probe(track, null);
    if (code) fault ??= await diagnose(track, code);
    else tracks.push(track);
  }
  if (tracks[1]) await briefly(Promise.all(tracks.map((track) => readTags(track, null))));
  const numbered = tracks.every(({ tags }) => tags?.order);
  tracks.sort(
    (a, b) =>
      (numbered && a.tags!.order! - b.tags!.order!) ||
      a.file!.name.localeCompare(b.file!.name, undefined, { numeric: true }),
  );
  return fault ?? (cover && !tracks[0] ? diagnose({ src: '', file: cover }, NOT_SUPPORTED) : undefined);
}

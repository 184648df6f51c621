import { LONGEST_SAFE_TAG_BYTES } from '../quirks.js';
import { ID3_HEADER_BYTES, id3Length } from '../reading/id3.js';
import { withTimeout } from '../with-timeout.js';
import type { RecordDetails } from './description.js';
import { diagnose, type Fault, NOT_SUPPORTED } from './faults.js';
import { measureSource } from './measure.js';
import { ObjectUrls } from './object-urls.js';
import { Side } from './side.js';
import { loadTags } from './tags.js';
import { fileName, type Source, wholeOf } from './track.js';
import type { Trial } from './trial.js';

const nameOf = (file: Blob): string => fileName({ src: '', file });

const isPicture = (file: Blob): boolean =>
  file.type.startsWith('image/') || /\.(jpe?g|png|webp|avif|gif)$/i.test(nameOf(file));

function chooseCover(pictures: Blob[]): Blob | undefined {
  return pictures.find((picture) => /cover|front|folder/i.test(nameOf(picture))) ?? pictures[0];
}

async function withoutHugeTag(file: Blob): Promise<Blob> {
  const header = await withTimeout(file.slice(0, ID3_HEADER_BYTES).text());
  const tagLength = id3Length(header ?? '');
  return tagLength > LONGEST_SAFE_TAG_BYTES ? file.slice(tagLength, file.size, file.type) : file;
}

/** By track number if all have one, and otherwise by name. Nameless blobs come from a program, whose order stands. */
function inAlbumOrder(sources: Source[]): Source[] {
  if (!sources.every(fileName)) return sources;
  const numbered = sources.every(({ tags }) => tags?.order);
  const byNumber = (a: Source, b: Source): number => (numbered ? a.tags!.order! - b.tags!.order! : 0);
  const byName = (a: Source, b: Source): number =>
    fileName(a).localeCompare(fileName(b), undefined, { numeric: true });
  return [...sources].sort((a, b) => byNumber(a, b) || byName(a, b));
}

/** Makes a side of those files that play. A picture among them is its cover. */
export async function tryFiles(files: Blob[], details: RecordDetails): Promise<Trial> {
  const cover = chooseCover(files.filter(isPicture));
  const urls = new ObjectUrls();
  const playable: Source[] = [];
  let fault: Fault | undefined;
  // One at a time: browsers limit how many media elements may load at once.
  for (const file of files.filter((each) => !isPicture(each))) {
    const source: Source = { file, src: urls.create(await withoutHugeTag(file)), duration: NaN };
    const code = await measureSource(source, null);
    if (code) fault ??= await diagnose(source, code);
    else playable.push(source);
  }
  if (playable.length === 0) {
    urls.revokeAll();
    return { fault: fault ?? (await diagnose({ src: '', file: cover }, NOT_SUPPORTED)) };
  }
  if (playable.length > 1) await withTimeout(Promise.all(playable.map((source) => loadTags(source, null))));
  const tracks = inAlbumOrder(playable).map((source) => wholeOf(source));
  return { side: new Side({ ...details, cover: cover ? urls.create(cover) : '' }, tracks, urls), fault };
}

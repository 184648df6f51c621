// What a browser would get wrong about a file that it opens. `content` is the file without any tags in front of it.
import { type Bytes, bytesAfter, openBytes } from './bytes.js';
import {
  FILE_HEADER_BYTES,
  isAiff,
  isRf64,
  isWav,
  statedEndOfChunks,
  statedEndOfRf64,
} from './containers/chunks.js';
import { FlacFile, isFlac } from './containers/flac.js';
import { id3LengthOf } from './containers/id3.js';
import { isMatroska, statedEndOfMatroska } from './containers/matroska.js';
import { lacksLastFrames, statedEndOfMp3 } from './containers/mp3.js';
import { isMp4, statedEndOfMp4 } from './containers/mp4.js';
import { isFloat64, samplesOfWav } from './containers/wav.js';
import type { Access } from './request.js';
import type { Source } from './source.js';

/** Programs miscount by a header or a frame. */
const SLACK_BYTES = 2048;

/** Where its header says that the sound ends, in bytes. 0 if it does not say. */
function statedEndOf(content: Bytes, head: Uint8Array): Promise<number> {
  if (isWav(head) || isAiff(head)) return statedEndOfChunks(content);
  if (isRf64(head)) return statedEndOfRf64(content);
  if (isMp4(head)) return statedEndOfMp4(content);
  return isMatroska(head) ? statedEndOfMatroska(content) : statedEndOfMp3(content);
}

/** A FLAC file states samples and no bytes, so this cannot tell of one. */
export const isShorterThanStated = async (content: Bytes): Promise<boolean> =>
  (await statedEndOf(content, await content.read(0, FILE_HEADER_BYTES))) > content.size + SLACK_BYTES;

export const isFloat64Wav = async (content: Bytes): Promise<boolean> =>
  isWav(await content.read(0, FILE_HEADER_BYTES)) && isFloat64(await samplesOfWav(content));

/** Notes what the header gives away. It is for a reader that is at the file's start anyway, and never rejects. */
export async function noteFlaws(source: Source, content: Bytes): Promise<void> {
  if (await isShorterThanStated(content).catch(() => false)) source.isIncomplete = true;
  if (await isFloat64Wav(content).catch(() => false)) source.kind = 'pcm';
}

/** Whether a file has been cut short, as by a download that broke off. */
export async function isIncomplete(source: Source, access: Access): Promise<boolean> {
  const bytes = await openBytes(source, access);
  const content = bytesAfter(bytes, await id3LengthOf(bytes));
  if (isFlac(await content.read(0, FILE_HEADER_BYTES))) return (await FlacFile.open(content, 0)).isCutShort();
  return (await isShorterThanStated(content)) || lacksLastFrames(content);
}

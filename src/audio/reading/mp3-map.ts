// An MP3 has no index, so Mediabunny finds a time by reading all that comes before it. At a constant bitrate the
// place can be calculated, which spares the download and the memory.
import type { Bytes } from './bytes.js';
import { id3LengthOf } from './id3.js';
import { EncodedPacketSink, type InputAudioTrack } from '../mediabunny.js';

/** Read from `byte` on, the file is an MP3 whose first frame is at `time`, in seconds. */
export interface Cut {
  byte: number;
  time: number;
}

/** The cut at or just before a time; undefined at the file's very start. */
export type Mp3Map = (time: number) => Cut | undefined;

/** Bitrates are multiples of 8 kbit/s. */
const BYTE_RATE_STEP = 1000;
/** The first frame of audio is this near the tag's end, past a header frame. */
const SEARCH_BYTES = 8192;
/** The encoder's padding and a short tag at the end, which the duration leaves out. */
const SLACK_SECONDS = 0.2;

/** Undefined unless `track` is an MP3 whose first frame's bitrate accounts for its size and `duration`. */
export async function mapMp3(
  track: InputAudioTrack,
  duration: number,
  bytes: Bytes,
): Promise<Mp3Map | undefined> {
  // Without ranges all that comes before has to be fetched anyway.
  if (!bytes.hasRanges) return undefined;
  const first = (await track.getCodec()) === 'mp3' && (await new EncodedPacketSink(track).getFirstPacket());
  if (!first) return undefined;
  const tagEnd = await id3LengthOf(bytes);
  const head = await bytes.read(tagEnd, SEARCH_BYTES);
  const found = head.findIndex((_, at) => first.data.every((byte, index) => byte === head[at + index]));
  const byteRate = Math.round(first.byteLength / first.duration / BYTE_RATE_STEP) * BYTE_RATE_STEP;
  const audioBytes = (await track.input.source.getSize()) - tagEnd - found;
  if (found < 0 || !(Math.abs(audioBytes / byteRate - duration) < SLACK_SECONDS)) return undefined;

  return (time) => {
    const skipped = Math.floor((time - first.timestamp) / first.duration) * first.duration;
    // A little early, since padding moves a frame by a byte either way.
    const byte = tagEnd + found + Math.round(skipped * byteRate) - 2;
    return skipped > 0 ? { byte, time: first.timestamp + skipped } : undefined;
  };
}

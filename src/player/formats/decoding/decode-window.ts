import { clamp } from '../../../math/numbers.js';
import {
  AdtsOutputFormat,
  AudioBufferSink,
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacketSink,
  FlacOutputFormat,
  type InputAudioTrack,
  Mp3OutputFormat,
  OggOutputFormat,
  Output,
  type OutputFormat,
} from '../mediabunny.js';
import type { SampleWindow } from './sample-window.js';

/** A lossy decoder needs some earlier packets before its output is right. */
export const WARM_UP_SECONDS = 0.25;

/** A small file made from a part of another. */
export interface Excerpt {
  file: ArrayBuffer;
  /** The seconds into the other at which it ends. Its start would not do: decoders differ in how much they leave out there. */
  end: number;
  sampleRate: number;
}

const CONTAINERS: Record<string, (() => OutputFormat) | undefined> = {
  mp3: () => new Mp3OutputFormat({ xingHeader: false }),
  aac: () => new AdtsOutputFormat(),
  flac: () => new FlacOutputFormat(),
  opus: () => new OggOutputFormat(),
  vorbis: () => new OggOutputFormat(),
};

const channelsOf = <Channel>(
  { numberOfChannels }: AudioBuffer,
  make: (index: number) => Channel,
): Channel[] => Array.from({ length: Math.min(2, numberOfChannels) }, (_, index) => make(index));

/** Copies the packets between two times into a file of their own. */
export async function copyPackets(
  track: InputAudioTrack,
  format: OutputFormat,
  from: number,
  to: number,
): Promise<Excerpt> {
  const sink = new EncodedPacketSink(track);
  const first = ((await sink.getPacket(from)) ?? (await sink.getFirstPacket()))!;
  const decoderConfig = (await track.getDecoderConfig())!;
  const output = new Output({ format, target: new BufferTarget() });
  const packets = new EncodedAudioPacketSource((await track.getCodec())!);
  output.addAudioTrack(packets);
  await output.start();
  let end = first.timestamp;
  for await (const packet of sink.packets(first)) {
    if (packet.timestamp > to) break;
    // An MP4 file may cut its last packet short, but the decoder gives it whole.
    end = packet.timestamp + (decoderConfig.codec.startsWith('mp4a') ? first.duration : packet.duration);
    await packets.add(packet.clone({ timestamp: packet.timestamp - first.timestamp }), { decoderConfig });
  }
  await output.finalize();
  return { file: output.target.buffer!, sampleRate: decoderConfig.sampleRate, end };
}

/**
 * WebCodecs could take the packets as they are, but older Safaris lack it for audio, and in WebKitGTK 2.50 it crashes
 * the page.
 */
export async function decodeExcerpt(excerpt: Excerpt, from: number, to: number): Promise<SampleWindow> {
  const { file } = excerpt;
  // At the file's own rate, since resampling would make another copy.
  const buffer = await new OfflineAudioContext(1, 1, clamp(excerpt.sampleRate, 8000, 96000)).decodeAudioData(
    file,
  );
  const { sampleRate } = buffer;
  const start = excerpt.end - buffer.duration;
  const skipped = Math.max(0, Math.round((from - start) * sampleRate));
  const channels = channelsOf(buffer, (index) =>
    buffer.getChannelData(index).subarray(skipped, Math.round((to - start) * sampleRate)),
  );
  return { start: start + skipped / sampleRate, sampleRate, channels };
}

/** Mediabunny converts these itself. */
async function decodePcm(track: InputAudioTrack, from: number, to: number): Promise<SampleWindow> {
  let window: SampleWindow | undefined;
  let filled = 0;
  for await (const { buffer, timestamp } of new AudioBufferSink(track).buffers(from, to)) {
    const { sampleRate } = buffer;
    window ??= {
      start: timestamp,
      sampleRate,
      channels: channelsOf(buffer, () => new Float32Array(Math.ceil((to - timestamp) * sampleRate))),
    };
    window.channels.forEach((channel, index) => buffer.copyFromChannel(channel.subarray(filled), index));
    filled += buffer.length;
  }
  if (!window) throw new Error('There are no samples here');
  return window;
}

/** The samples between two times, in seconds. */
export async function decodeWindow(track: InputAudioTrack, from: number, to: number): Promise<SampleWindow> {
  const codec = (await track.getCodec()) ?? 'this codec';
  const container = CONTAINERS[codec];
  if (container)
    return decodeExcerpt(await copyPackets(track, container(), from - WARM_UP_SECONDS, to), from, to);
  if (/^(pcm|[au]law)/.test(codec)) return decodePcm(track, from, to);
  throw new Error(`Cannot decode a window of ${codec}`);
}

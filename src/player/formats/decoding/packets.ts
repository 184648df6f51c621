// For the formats that Mediabunny reads.
import {
  AdtsOutputFormat,
  AudioSampleSink,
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
import { decodeExcerpt, type Excerpt, MARGIN_SECONDS, rateOfAac } from './excerpt.js';
import type { SampleWindow } from './sample-window.js';

const CONTAINERS: Record<string, (() => OutputFormat) | undefined> = {
  mp3: () => new Mp3OutputFormat({ xingHeader: false }),
  aac: () => new AdtsOutputFormat(),
  flac: () => new FlacOutputFormat(),
  opus: () => new OggOutputFormat(),
  vorbis: () => new OggOutputFormat(),
};

/** Copies the packets between two times into a file of their own. */
async function copyPackets(
  track: InputAudioTrack,
  format: OutputFormat,
  from: number,
  to: number,
): Promise<Excerpt> {
  const sink = new EncodedPacketSink(track);
  const first = ((await sink.getPacket(from)) ?? (await sink.getFirstPacket()))!;
  const decoderConfig = (await track.getDecoderConfig())!;
  const isAac = decoderConfig.codec.startsWith('mp4a');
  const output = new Output({ format, target: new BufferTarget() });
  const packets = new EncodedAudioPacketSource((await track.getCodec())!);
  output.addAudioTrack(packets);
  await output.start();
  let end = first.timestamp;
  for await (const packet of sink.packets(first)) {
    if (packet.timestamp > to) break;
    // An MP4 file may cut its last packet short, but the decoder gives it whole.
    end = packet.timestamp + (isAac ? first.duration : packet.duration);
    await packets.add(packet.clone({ timestamp: packet.timestamp - first.timestamp }), { decoderConfig });
  }
  await output.finalize();
  const { sampleRate } = decoderConfig;
  return { file: output.target.buffer!, sampleRate: isAac ? rateOfAac(sampleRate) : sampleRate, end };
}

/** Mediabunny converts these itself. */
async function decodePcm(track: InputAudioTrack, from: number, to: number): Promise<SampleWindow> {
  const sampleRate = await track.getSampleRate();
  const first = Math.max(0, Math.round(from * sampleRate));
  const length = Math.max(0, Math.round(to * sampleRate) - first);
  const channels = Array.from({ length: await track.getNumberOfChannels() }, () => new Float32Array(length));
  let filled = 0;
  for await (const piece of new AudioSampleSink(track).samples(from, to)) {
    const frameOffset = Math.max(0, first - Math.round(piece.timestamp * sampleRate));
    const frameCount = Math.min(piece.numberOfFrames - frameOffset, length - filled);
    if (frameCount > 0) {
      channels.forEach((samples, planeIndex) =>
        piece.copyTo(samples.subarray(filled), { planeIndex, format: 'f32-planar', frameOffset, frameCount }),
      );
      filled += frameCount;
    }
    piece.close();
  }
  return { start: first / sampleRate, sampleRate, channels: channels.map((all) => all.subarray(0, filled)) };
}

/** At least the samples between two times, in seconds. */
export async function decodePackets(track: InputAudioTrack, from: number, to: number): Promise<SampleWindow> {
  const codec = (await track.getCodec()) ?? 'this codec';
  const container = CONTAINERS[codec];
  if (container)
    return decodeExcerpt(await copyPackets(track, container(), from - MARGIN_SECONDS, to + MARGIN_SECONDS));
  if (/^(pcm|[au]law)/.test(codec)) return decodePcm(track, from, to);
  throw new Error(`Cannot decode a window of ${codec}`);
}

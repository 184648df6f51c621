// What a file is, once the browser has refused it.
import type { Source } from './source.js';
import { decode, encodingOf } from './text.js';
import { isFloat64Wav, isShorterThanStated } from './flaws.js';
import { listKind } from './lists/kind.js';
import { openAiff } from './containers/aiff.js';
import { asciiOf, type Bytes, openBytes } from './bytes.js';
import type { Access } from './request.js';
import { isAiff, isWav } from './containers/chunks.js';
import { isFlac } from './containers/flac.js';
import { id3LengthOf } from './containers/id3.js';
import { isMatroska, matroskaCodec } from './containers/matroska.js';
import { isMp4, mp4Codec } from './containers/mp4.js';
import { samplesOfWav } from './containers/wav.js';

export interface Identity {
  /** Something that we can play after all, or an HLS manifest. */
  kind?: Source['kind'] | 'manifest';
  /** The name that people know it by, if the browser lacks it. */
  codec?: string;
  isIncomplete?: boolean;
}

const HEAD_BYTES = 4096;

/** Each is known by how the file starts, or by its id in a container. `type` is for those that some browser has. */
const CODECS: { name: string; mark: RegExp; type?: string }[] = [
  { name: 'Apple Lossless', mark: /^(alac$|A_ALAC|caff.{24}alac)/s, type: 'audio/mp4; codecs=alac' },
  { name: 'AAC', mark: /^(mp4a$|A_AAC)/, type: 'audio/mp4; codecs=mp4a.40.2' },
  { name: 'protected AAC', mark: /^(drms|aavd|enca)$/ },
  { name: 'Dolby Digital', mark: /^([ae]c-3$|A_E?AC3|\vw)/, type: 'audio/mp4; codecs=ac-3' },
  { name: 'Dolby TrueHD', mark: /^(mlpa$|A_TRUEHD)/ },
  { name: 'DTS', mark: /^(dts.$|A_DTS|\x7f\xfe\x80)/ },
  { name: 'Opus', mark: /^OggS.{24}OpusHead/s, type: 'audio/ogg; codecs=opus' },
  { name: 'Vorbis', mark: /^OggS.{25}vorbis/s, type: 'audio/ogg; codecs=vorbis' },
  { name: 'FLAC in Ogg', mark: /^OggS.{25}FLAC/s, type: 'audio/ogg; codecs=flac' },
  { name: 'Speex', mark: /^OggS.{24}Speex/s },
  { name: 'AMR', mark: /^(sa(mr|wb)$|#!AMR)/ },
  { name: 'ADPCM', mark: /^(ima4|wav:(2|17))$/ },
  { name: 'Monkey’s Audio', mark: /^MAC / },
  { name: 'WavPack', mark: /^(wvpk|A_WAVPACK)/ },
  { name: 'Windows Media Audio', mark: /^0&\xb2u/ },
  { name: 'Musepack', mark: /^(MPCK|MP\+)/ },
  { name: 'True Audio', mark: /^(TTA1|A_TTA)/ },
  { name: 'TAK', mark: /^tBaK/ },
  { name: 'DSD', mark: /^(DSD |FRM8)/ },
  { name: 'RealAudio', mark: /^\.(RMF|ra\xfd)/ },
  { name: 'MIDI', mark: /^MThd/ },
];

async function markOf(bytes: Bytes, head: Uint8Array): Promise<string> {
  if (isMp4(head)) return mp4Codec(bytes);
  if (isMatroska(head)) return matroskaCodec(bytes);
  if (isAiff(head)) return (await openAiff(bytes)).compression;
  if (!isWav(head)) return asciiOf(head, 0, 64);
  return `wav:${(await samplesOfWav(bytes)).format}`;
}

export async function identify(
  source: Pick<Source, 'src' | 'file'>,
  access: Access,
  canPlayType: (type: string) => boolean,
): Promise<Identity> {
  const bytes = await openBytes(source, access);
  const tagLength = await id3LengthOf(bytes);
  const head = await bytes.read(tagLength, HEAD_BYTES);
  if (isAiff(head) && (await openAiff(bytes)).asWav) return { kind: 'pcm' };
  if (await isFloat64Wav(bytes)) return { kind: 'pcm' };
  if (tagLength > 0 && isFlac(head)) return { kind: 'tagged-flac' };
  const list = listKind(decode(head, encodingOf([head], [])));
  if (list) return { kind: list === 'hls' ? 'manifest' : 'list' };
  const mark = await markOf(bytes, head);
  const { name, type = '' } = CODECS.find((codec) => codec.mark.test(mark)) ?? {};
  // If the browser has the codec, that is not the cause.
  return name && !canPlayType(type) ? { codec: name } : { isIncomplete: await isShorterThanStated(bytes) };
}

// The benchmark's audio, made by ffmpeg on first use. Its music is on the left channel alone.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { wav } from '../../scripts/music/wav.mjs';
import { makeNoise } from '../../test/support/noise.mjs';

const FOLDER = '.cache/sound';

export const LEVEL = 0.5;
export const FORMATS = ['flac', 'wav', 'mp3', 'm4a', 'ogg', 'opus'];
export const noise = makeNoise(12 * 48_000);

/** Gives its path. */
function made(name, words) {
  const path = `${FOLDER}/${name}`;
  mkdirSync(FOLDER, { recursive: true });
  if (!existsSync(path)) execFileSync('ffmpeg', [...`-v error ${words}`.trim().split(/ +/), path]);
  return path;
}

/** Between two of its samples. */
export function noiseFile(from, to, format) {
  const original = `${FOLDER}/noise-${from}-${to}.mono.wav`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(original, wav(noise.subarray(from, to), 48_000));
  // At that bitrate Vorbis is itself too unlike the noise.
  const quality = format === 'ogg' ? '-q:a 10' : '-b:a 192k';
  return made(`noise-${from}-${to}.${format}`, `-i ${original} -af pan=stereo|c0=c0 ${quality}`);
}

export function toneFile(hertz, seconds, { rate = 48_000, channels = 2 } = {}) {
  const waves = [`${LEVEL}*sin(2*PI*${hertz}*t)`, ...Array(channels - 1).fill(0)].join('|');
  const name = `tone-${hertz}-${seconds}-${rate}-${channels}.flac`;
  return made(name, `-f lavfi -i aevalsrc=${waves}:s=${rate}:d=${seconds} -sample_fmt s32`);
}

/** By the end of the file's name. */
export const LONG_ENCODINGS = {
  flac: '-sample_fmt s16',
  wav: '',
  aiff: '',
  oga: '-c:a flac -sample_fmt s16',
  mp3: '-b:a 256k -compression_level 9',
  'vbr.mp3': '-q:a 0 -compression_level 9',
  m4a: '-b:a 256k -aac_coder fast',
  aac: '-b:a 256k -aac_coder fast',
  ogg: '-c:a libvorbis -q:a 7',
  opus: '-b:a 256k -compression_level 0',
  webm: '-b:a 256k -compression_level 0',
};

/** Four minutes of white noise, on both channels. */
export const longFile = (ending) =>
  made(
    `long.${ending}`,
    `-f lavfi -i anoisesrc=d=240:r=44100:a=0.4:seed=1 -f lavfi -i anoisesrc=d=240:r=44100:a=0.4:seed=2 -filter_complex amerge ${LONG_ENCODINGS[ending]}`,
  );

export const hourFile = (ending) => made(`hour.${ending}`, `-stream_loop 14 -i ${longFile(ending)} -c copy`);

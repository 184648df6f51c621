// Synthesises the demo's records into demo/music.
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { cueSheet } from './cue-sheet.mjs';
import { bass, brush, kick } from './instruments.mjs';
import { SCORES } from './scores.mjs';
import { wav } from './wav.mjs';

const SAMPLE_RATE = 32_000;
const ATTACK_SECONDS = 0.004;
const RELEASE_SECONDS = 0.12;
const TAIL_SECONDS = 4;
/** These are also made into one file, with a cue sheet. */
const SIDE_A = ['Low Tide', 'Harbour Lights', 'Last Ferry'];

/** Echoes at unrelated delays, each duller than the last, make a small room. */
function withRoom(dry) {
  const wet = Float32Array.from(dry);
  for (const delaySeconds of [0.0431, 0.0597, 0.0719, 0.0893]) {
    const line = new Float32Array(Math.round(delaySeconds * SAMPLE_RATE));
    let dulled = 0;
    for (let index = 0; index < dry.length; index++) {
      dulled += 0.45 * (line[index % line.length] - dulled);
      line[index % line.length] = dry[index] + 0.68 * dulled;
      wet[index] += 0.08 * dulled;
    }
  }
  return wet;
}

function perform({ bpm, swing, transpose, comp, lead, strums, walk, chords, melody, verses = 1 }) {
  const bars = verses * melody.length;
  const secondsAt = (beat) => ((Math.floor(beat) + (beat % 1 ? swing : 0)) * 60) / bpm;
  const mix = new Float32Array(Math.ceil((secondsAt(4 * bars) + TAIL_SECONDS) * SAMPLE_RATE));

  function play(instrument, note, beat, beats, level, delaySeconds = 0) {
    const sound = instrument(440 * 2 ** ((note + transpose - 69) / 12));
    const start = Math.round((secondsAt(beat) + delaySeconds) * SAMPLE_RATE);
    const seconds = Math.min((beats * 60) / bpm, TAIL_SECONDS - 1) + RELEASE_SECONDS;
    for (let index = 0; index < seconds * SAMPLE_RATE; index++) {
      const time = index / SAMPLE_RATE;
      mix[start + index] +=
        level * sound(time) * Math.min(1, time / ATTACK_SECONDS, (seconds - time) / RELEASE_SECONDS);
    }
  }
  const strum = (chord, beat, beats) =>
    chord.forEach((note, index) => play(comp, note, beat, beats, 0.085, 0.014 * index));

  for (let bar = 0; bar < bars; bar++) {
    const [root, chord] = chords[bar % chords.length];
    const first = 4 * bar;
    for (const beat of strums) strum(chord, first + beat, 3 / strums.length);
    walk.forEach((beat, index) =>
      play(bass, root + (index % 2) * 7, first + beat, ((walk[index + 1] ?? 4) - beat) * 0.9, 0.3),
    );
    for (const { 0: held, index } of melody[bar % melody.length].matchAll(/\d\.*/g)) {
      play(lead, chord[held[0]] + 12, first + index / 2, held.length / 2, index % 2 ? 0.15 : 0.19);
    }
    for (let half = 0; half < 8; half++) {
      play(brush, 0, first + half / 2, 0.5, half % 4 === 2 ? 0.16 : 0.04);
      if (half % 4 === 0) play(kick, 0, first + half / 2, 0.5, 0.26);
    }
  }
  const [root, chord] = chords[0];
  strum(chord, 4 * bars, 8);
  play(bass, root, 4 * bars, 8, 0.3);
  play(lead, chord[3] + 12, 4 * bars, 8, 0.17);

  const sound = withRoom(mix);
  const peak = sound.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return sound.map((sample) => (0.8 * sample) / peak);
}

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const sourcesChangedAt = Math.max(
  ...readdirSync('scripts/music').map((file) => changedAt(`scripts/music/${file}`)),
);

mkdirSync('demo/music', { recursive: true });
// The cue sheet is written last.
if (changedAt('demo/music/side-a.cue') < sourcesChangedAt) {
  const performed = new Map(Object.entries(SCORES).map(([name, score]) => [name, perform(score)]));
  for (const [name, samples] of performed) writeFileSync(`demo/music/${name}.wav`, wav(samples, SAMPLE_RATE));
  const tracks = SIDE_A.map((title) => ({
    title,
    samples: performed.get(title.toLowerCase().replace(' ', '-')),
  }));
  const samples = new Float32Array(
    Buffer.concat(tracks.map((track) => Buffer.from(track.samples.buffer))).buffer,
  );
  writeFileSync('demo/music/side-a.wav', wav(samples, SAMPLE_RATE));
  writeFileSync('demo/music/side-a.cue', cueSheet('side-a.wav', tracks, SAMPLE_RATE));
}

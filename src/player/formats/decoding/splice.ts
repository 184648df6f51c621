import type { SampleWindow } from './sample-window.js';
import { discard } from './discard.js';

/** A window, and the seconds that are added to its times. */
export interface Piece {
  window: SampleWindow;
  shift: number;
}

/** One stereo window of pieces that follow one another, at the first one's rate. It frees theirs. */
export function splice(pieces: Piece[]): SampleWindow {
  const startOf = ({ window, shift }: Piece): number => window.start + shift;
  const endOf = (piece: Piece): number =>
    startOf(piece) + piece.window.channels[0].length / piece.window.sampleRate;
  const start = startOf(pieces[0]);
  const { sampleRate } = pieces[0].window;
  if (pieces.length === 1) return { ...pieces[0].window, start };
  const indexAt = (time: number): number => Math.round((time - start) * sampleRate);
  const channels = [0, 1].map(() => new Float32Array(indexAt(endOf(pieces.at(-1)!))));
  for (const piece of pieces) {
    const { window } = piece;
    const first = indexAt(startOf(piece));
    const step = window.sampleRate / sampleRate;
    channels.forEach((target, channel) => {
      const samples = window.channels[channel] ?? window.channels[0];
      for (let index = 0; index * step < samples.length; index++) {
        const before = Math.floor(index * step);
        const after = samples[before + 1] ?? samples[before];
        target[first + index] = samples[before] + (after - samples[before]) * (index * step - before);
      }
    });
    discard(window.channels);
  }
  return { start, sampleRate, channels };
}

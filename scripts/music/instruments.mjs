// Each instrument takes a frequency and gives its sound as a function of the seconds since the note began.
const { exp, sin, PI } = Math;
const wave = (hertz, time) => sin(2 * PI * hertz * time);

/** A fixed sequence, so that every build makes the same files. */
let seed = 1;
const noise = () => (seed = (seed * 16807) % 2147483647) / 2 ** 30 - 1;

/** Frequency modulation that mellows as the note rings. */
export const electricPiano = (hertz) => (time) =>
  sin(2 * PI * hertz * time + 1.1 * exp(-4 * time) * wave(hertz, time)) *
  exp(-1.5 * time) *
  (1 + 0.1 * wave(4.5, time));

export const vibraphone = (hertz) => (time) =>
  (wave(hertz, time) * exp(-2 * time) + 0.2 * wave(4 * hertz, time) * exp(-9 * time)) *
  (1 + 0.18 * wave(5.5, time));

/** Higher partials die sooner, as a string's do. */
export const guitar = (hertz) => (time) =>
  [1, 2, 3, 4, 5].reduce(
    (sum, partial) =>
      sum + (wave(partial * hertz, time) * exp(-(1.5 + 1.6 * partial) * time)) / partial ** 1.3,
    0,
  );

export const bass = (hertz) => (time) =>
  (wave(hertz, time) + 0.35 * wave(2 * hertz, time) * exp(-3 * time)) * exp(-1.6 * time);

export const kick = () => (time) => sin(2 * PI * (48 * time + 2.2 * (1 - exp(-35 * time)))) * exp(-14 * time);

export function brush() {
  let smoothed = 0;
  return (time) => (smoothed += 0.4 * (noise() - smoothed)) * exp(-24 * time);
}

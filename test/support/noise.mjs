// Noise, and how a recording differs from it. A tone would hide a skip or a repeat.

/** The same each time, and dull enough for lossy codecs to keep its shape. */
export function makeNoise(length) {
  let state = 0x2545f491;
  const white = Float32Array.from({ length: length + 64 }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  });
  // A band round 1.5 kHz, at 48 kHz.
  const filter = Float32Array.from(
    { length: 32 },
    (_, tap) => 0.07 * Math.sin((Math.PI * tap) / 31) ** 2 * Math.sin((2 * Math.PI * (tap - 15.5)) / 32),
  );
  return Float32Array.from({ length }, (_, at) =>
    filter.reduce((sum, tap, index) => sum + tap * white[at + index], 0),
  );
}

/** The power of what is left when `piece` is taken from `samples` at `at`, as a share of its own. It gives up above `limit`. */
function errorAt(samples, at, piece, power, limit) {
  if (at < 0 || at + piece.length > samples.length) return Infinity;
  let error = 0;
  for (let index = 0; index < piece.length && error <= limit * power; index++)
    error += (samples[at + index] - piece[index]) ** 2;
  return error / power;
}

/** A piece is right if its error is 12 dB below it. A level that is 2.5 dB out is already wrong. */
const MOST_ERROR = 1 / 16;

/** Where `piece` first is in `samples`, between two indexes; undefined if it is not. */
export function locate(piece, samples, from = 0, to = samples.length) {
  const power = piece.reduce((sum, sample) => sum + sample ** 2, 0);
  let best = { error: MOST_ERROR };
  for (let at = Math.max(0, from); at <= to; at++) {
    const error = errorAt(samples, at, piece, power, best.error);
    if (error < best.error) best = { at, error };
    // Under `loop` it is there again.
    if (at > best.at + piece.length) break;
  }
  return best.at;
}

/**
 * Looks for each 10 ms of `original`, between two of its seconds, in a recording at 48 kHz. `wrongMs` is how much was not
 * found. `slipsMs` has each gap or repeat as a positive number, and each skip as a negative one.
 */
export function holdAgainst(heard, original, { from, to }) {
  const STEP = 480;
  const FARTHEST_SLIP = 48_000;
  const result = { wrongMs: 0, slipsMs: [] };
  let lag;
  for (let start = Math.round(from * 48_000); start + STEP <= to * 48_000; start += STEP) {
    const piece = original.subarray(start, start + STEP);
    const within = (reach) => locate(piece, heard, start + lag - reach, start + lag + reach);
    const at = lag === undefined ? locate(piece, heard) : (within(1) ?? within(FARTHEST_SLIP));
    if (at === undefined) result.wrongMs += 10;
    if (at === undefined) continue;
    if (Math.abs(at - start - lag) > 1) result.slipsMs.push(Math.round((at - start - lag) / 4.8) / 10);
    lag = at - start;
  }
  return result;
}

// The samples of a record's surface, and of a needle that lands on it.

const TICKS_A_SECOND = 22;
const HISS = 0.004;
const THUMP_SECONDS = 0.3;
const THUMP_HERTZ = 55;

/** From 0 to 1, and the same each time, so that a record keeps its scratches (Park and Miller's generator). */
function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** One turn: a soft hiss, many small ticks, and a few pops. Each side of the groove has them in its own strength. */
export function crackle(seconds: number, sampleRate: number): Float32Array<ArrayBuffer>[] {
  const random = randomNumbers(33);
  const channels = [0, 1].map(() => new Float32Array(Math.round(seconds * sampleRate)));
  for (const samples of channels) {
    let dulled = 0;
    for (let at = 0; at < samples.length; at++) {
      dulled += 0.3 * (random() * 2 - 1 - dulled);
      samples[at] = HISS * dulled;
    }
  }
  for (let tick = 0; tick < TICKS_A_SECOND * seconds; tick++) {
    const start = Math.floor(random() * channels[0].length);
    const size = random() ** 5;
    // The bigger the speck, the duller its sound.
    const samplesToFade = sampleRate * (0.00006 + 0.0004 * size);
    const strength = (0.015 + 0.25 * size) * Math.sign(random() - 0.5);
    for (const samples of channels) {
      const side = 0.4 + 0.6 * random();
      for (let at = 0; at < 6 * samplesToFade; at++)
        samples[(start + at) % samples.length] +=
          strength * side * Math.exp(-at / samplesToFade) * Math.cos((1.5 * at) / samplesToFade);
    }
  }
  return channels;
}

/** The arm's low resonance, under a short scrape. */
export function thump(sampleRate: number): Float32Array<ArrayBuffer> {
  const random = randomNumbers(45);
  return Float32Array.from({ length: THUMP_SECONDS * sampleRate }, (_, at) => {
    const time = at / sampleRate;
    const resonance = 0.35 * Math.sin(2 * Math.PI * THUMP_HERTZ * time) * Math.exp(-time / 0.045);
    return resonance + 0.08 * (random() * 2 - 1) * Math.exp(-time / 0.006);
  });
}

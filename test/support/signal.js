export const SAMPLE_RATE = 48_000;

export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

export const between = (samples, fromMs, toMs) =>
  samples.subarray(fromMs * (SAMPLE_RATE / 1000), toMs * (SAMPLE_RATE / 1000));

/** The peak of each stretch of `ms`. */
export function loudness(samples, ms) {
  const stretch = (SAMPLE_RATE * ms) / 1000;
  return Array.from({ length: samples.length / stretch }, (_, index) =>
    peak(samples.subarray(index * stretch, (index + 1) * stretch)),
  );
}

/** The frequency of each cycle of a tone, from its upward zero crossings. */
export function cycleFrequencies(samples) {
  const crossings = [];
  let wasLow = false;
  for (let index = 1; index < samples.length; index++) {
    const [before, after] = [samples[index - 1], samples[index]];
    wasLow ||= before < -0.01;
    if (!wasLow || after < 0) continue;
    crossings.push(index - after / (after - before));
    wasLow = false;
  }
  return crossings.slice(1).map((crossing, index) => SAMPLE_RATE / (crossing - crossings[index]));
}

/** The median, which a dropout on a busy machine does not move. */
export function frequency(samples) {
  const cycles = cycleFrequencies(samples).sort((a, b) => a - b);
  return cycles[cycles.length >> 1];
}

/** The greatest jump between neighbouring samples. A click is a jump that the tone itself could not make. */
export const biggestStep = (samples) =>
  peak(samples.slice(1).map((sample, index) => sample - samples[index]));

/** A twenty-fifth of the tests' tones. */
const SILENCE = 0.02;

/** The milliseconds at which sound starts and stops. A silence counts if it lasts `leastMs`. */
export function soundEdges(samples, leastMs = 20) {
  const edges = { starts: [], stops: [] };
  const toMs = (index) => (1000 * index) / SAMPLE_RATE;
  let last = -Infinity;
  samples.forEach((sample, index) => {
    if (Math.abs(sample) < SILENCE) return;
    if (toMs(index - last) >= leastMs) {
      if (last >= 0) edges.stops.push(toMs(last));
      edges.starts.push(toMs(index));
    }
    last = index;
  });
  edges.stops.push(toMs(last));
  return edges;
}

/** Between two sounds. Below 1 ms it is 0, since a tone passes through silence twice in each cycle. */
export function longestSilenceMs(samples) {
  const { starts, stops } = soundEdges(samples, 1);
  return Math.max(0, ...starts.slice(1).map((start, index) => start - stops[index]));
}

export const SAMPLE_RATE = 48_000;

export const peak = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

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

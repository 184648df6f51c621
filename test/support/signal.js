export const SAMPLE_RATE = 48_000;
/** For a bare oscillator that shows dropouts: far from the tests' tones. No buffer is a whole number of its cycles. */
export const WITNESS_HERTZ = 7013;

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

/** The level and the phase of one frequency in each stretch of `ms`, as points of a plane. */
function phasorsOf(samples, hertz, ms) {
  const stretch = (SAMPLE_RATE * ms) / 1000;
  return Array.from({ length: samples.length / stretch }, (_, number) => {
    const phasor = { x: 0, y: 0 };
    for (let index = number * stretch; index < (number + 1) * stretch; index++) {
      const angle = (2 * Math.PI * hertz * index) / SAMPLE_RATE;
      phasor.x += (2 * samples[index] * Math.cos(angle)) / stretch;
      phasor.y += (2 * samples[index] * Math.sin(angle)) / stretch;
    }
    return phasor;
  });
}

/** When a high tone, once it has begun, first gives way to silence, however briefly. Undefined if it never does. */
export function firstGapMs(samples) {
  const begun = samples.findIndex((sample) => Math.abs(sample) > SILENCE);
  const isZero = (at) => Math.abs(samples[at]) < 0.001;
  const index = samples.findIndex((_, at) => begun >= 0 && at > begun && isZero(at) && isZero(at + 1));
  return index < 0 ? undefined : Math.round((1000 * index) / SAMPLE_RATE);
}

/** When a steady tone, once it has begun, first drops out or skips. Undefined if it never does. */
export function firstBreakMs(samples, hertz) {
  const STRETCH_MS = 5;
  const phasors = phasorsOf(samples, hertz, STRETCH_MS);
  // The stretch in which it begins is not a whole one.
  const begun = phasors.findIndex(({ x, y }) => Math.hypot(x, y) > SILENCE) + 1;
  const broken = phasors.findIndex(({ x, y }, index) => {
    const before = phasors[index - 1];
    return (
      index > begun && Math.hypot(x - before.x, y - before.y) > Math.hypot(before.x, before.y) / 4 + SILENCE
    );
  });
  return broken < 0 ? undefined : broken * STRETCH_MS;
}

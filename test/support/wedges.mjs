// Wheels for the tests in Node.
import fc from 'fast-check';
import { layOut } from '../../dist/esm/elements/spin-wheel/wedges/lay-out.js';

export const SEED = { seed: 41, numRuns: 500 };

export const entryOf = (value, more) => ({ option: {}, value, label: value, weight: 1, ...more });

/** Of a string, each letter is an option. */
export const wheelOf = (entries, before = [], pinned = 0) =>
  layOut(
    [...entries].map((entry) => (typeof entry === 'string' ? entryOf(entry) : entry)),
    before,
    pinned,
  );

export const anyWeight = fc.oneof(fc.constant(1), fc.double({ min: 1e-9, max: 100, noNaN: true }));

export const anyEntries = fc
  .array(anyWeight, { minLength: 1, maxLength: 60, size: 'max' })
  .map((weights) => weights.map((weight, index) => entryOf(`${index}`, { weight })));

export const anyAngle = fc.integer({ min: -1e7, max: 1e7 }).map((steps) => steps / 997 + 1e-4);

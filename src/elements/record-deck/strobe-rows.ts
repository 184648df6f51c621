// The four rows of dots on the platter's rim. Under a lamp that flashes by quartz, each stands still at one pitch.

/** From the outside in, in millimetres. */
export const STROBE_ROWS = [
  { pitch: -3.3, radius: 164.3, dot: 1.5 },
  { pitch: 0, radius: 161.4, dot: 2.7 },
  { pitch: 3.3, radius: 158.5, dot: 1.5 },
  { pitch: 6, radius: 156.1, dot: 1.5 },
];

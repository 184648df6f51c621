// Where labels stand. Lengths are hundredths of the dial's width, from its centre.
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { widthOf } from './text-width.js';

export interface Label {
  text: string;
  degrees: number;
}

export interface PlacedLabel {
  text: string;
  /** Of its centre. */
  x: number;
  y: number;
  width: number;
}

export interface LabelLayout {
  labels: PlacedLabel[];
  /** Of their font. */
  size: number;
  /** What is left for the dial itself, with its ticks. */
  radius: number;
}

const HALF = 50;
/** Labels shrink, and then are shortened, before the dial gets smaller than this. */
const LEAST_RADIUS = 30;
const LEAST_SCALE = 0.8;
/** Between a needle's ticks and its hub. */
const INSIDE = { outer: 41, inner: 20 };
/** In em. */
const GAP = { fromTicks: 0.2, betweenLabels: 0.3 };
const LONGEST_TEXT = 40;

/** How far a label reaches from its centre, towards the dial's or away. */
const reachOf = ({ text, degrees }: Label, size: number): number =>
  (size * (Math.abs(sinDegrees(degrees)) * widthOf(text) + Math.abs(cosDegrees(degrees)))) / 2;

/** The largest dial that leaves room for it outside. */
function radiusBeside(label: Label, size: number): number {
  const [across, down] = [sinDegrees, cosDegrees].map((ratio) => Math.abs(ratio(label.degrees)));
  const furthest = Math.min((HALF - (size * widthOf(label.text)) / 2) / across, (HALF - size / 2) / down);
  return Math.min(HALF, furthest - reachOf(label, size) - GAP.fromTicks * size);
}

function shortened(label: Label, size: number): Label {
  const letters = [...label.text].slice(0, LONGEST_TEXT);
  let { text } = label;
  while (letters.length > 1 && radiusBeside({ ...label, text }, size) < LEAST_RADIUS) {
    letters.pop();
    text = `${letters.join('').trimEnd()}…`;
  }
  return { ...label, text };
}

const placedAt = ({ text, degrees }: Label, distance: number, size: number): PlacedLabel => ({
  text,
  x: distance * sinDegrees(degrees),
  y: -distance * cosDegrees(degrees),
  width: size * widthOf(text),
});

function placeInside(given: Label[], fullSize: number): LabelLayout | undefined {
  const widest = Math.max(0, ...given.map((label) => 2 * reachOf(label, fullSize)));
  const size = fullSize * Math.min(1, (INSIDE.outer - INSIDE.inner) / widest);
  if (size < LEAST_SCALE * fullSize) return undefined;
  const labels = given.map((label) => placedAt(label, INSIDE.outer - reachOf(label, size), size));
  return { labels, size, radius: HALF };
}

function placeOutside(given: Label[], fullSize: number): LabelLayout {
  const isRoomy = given.every((label) => radiusBeside(label, fullSize) >= LEAST_RADIUS);
  const size = isRoomy ? fullSize : LEAST_SCALE * fullSize;
  const fitted = given.map((label) => shortened(label, size));
  const radius = Math.min(HALF, ...fitted.map((label) => radiusBeside(label, size)));
  const labels = fitted.map((label) =>
    placedAt(label, radius + GAP.fromTicks * size + reachOf(label, size), size),
  );
  return { labels, size, radius };
}

const collide = (a: PlacedLabel, b: PlacedLabel, size: number): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP.betweenLabels * size &&
  Math.abs(a.y - b.y) < (1 + GAP.betweenLabels) * size;

/** Without each that would touch an earlier one. */
function apart(labels: PlacedLabel[], size: number): PlacedLabel[] {
  const kept: PlacedLabel[] = [];
  for (const label of labels) if (!kept.some((other) => collide(label, other, size))) kept.push(label);
  return kept;
}

export interface LabelRequest {
  /** These come before any other. */
  named: Label[];
  /** Sets of the others, from the fullest to the sparsest. */
  choices: Label[][];
  size: number;
  prefersInside: boolean;
}

/** Takes the fullest choice whose labels are clear of one another. */
export function layOutLabels({ named, choices, size, prefersInside }: LabelRequest): LabelLayout {
  let layout!: LabelLayout;
  for (const choice of choices) {
    const all = [...named, ...choice];
    layout = (prefersInside && placeInside(all, size)) || placeOutside(all, size);
    if (apart(layout.labels.slice(named.length), layout.size).length === choice.length) break;
  }
  return { ...layout, labels: apart(layout.labels, layout.size) };
}

// Where labels stand. Lengths are hundredths of the dial's width, from its centre.
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { widthOf } from '../shared/text-width.js';

export interface Label {
  lines: string[];
  degrees: number;
  /** A name may be broken or shortened to fit. A number that was would read as another. */
  isName: boolean;
}

export interface PlacedLabel {
  lines: string[];
  /** Of its centre. */
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface LabelLayout {
  labels: PlacedLabel[];
  /** Of their font. */
  size: number;
  /** What is left for the dial itself, with its ticks. */
  radius: number;
  isInside: boolean;
}

const HALF = 50;
/** Labels shrink, and then give way, before the dial gets smaller than this. */
const LEAST_RADIUS = 30;
const LEAST_SCALE = 0.8;
/** Between a needle's ticks and its hub. */
const INSIDE = { outer: 41, inner: 20 };
/** In em. */
const GAP = { fromTicks: 0.2, betweenLabels: 0.3 };
const LONGEST_LINE = 40;

const boxOf = ({ lines }: Label, size: number): { width: number; height: number } => ({
  width: size * Math.max(...lines.map(widthOf)),
  height: size * lines.length,
});

/** How far a label reaches from its centre, towards the dial's or away. */
function reachOf(label: Label, size: number): number {
  const { width, height } = boxOf(label, size);
  return (Math.abs(sinDegrees(label.degrees)) * width + Math.abs(cosDegrees(label.degrees)) * height) / 2;
}

/** The largest dial that leaves room for it outside. */
function radiusBeside(label: Label, size: number): number {
  const { width, height } = boxOf(label, size);
  const [across, down] = [sinDegrees, cosDegrees].map((ratio) => Math.abs(ratio(label.degrees)));
  const furthest = Math.min((HALF - width / 2) / across, (HALF - height / 2) / down);
  return Math.min(HALF, furthest - reachOf(label, size) - GAP.fromTicks * size);
}

const fitsOutside = (label: Label, size: number): boolean => radiusBeside(label, size) >= LEAST_RADIUS;

function inTwoLines(text: string): string[] {
  const words = text.split(' ');
  const half = Math.ceil(words.length / 2);
  return [words.slice(0, half).join(' '), words.slice(half).join(' ')].filter(Boolean);
}

const shortened = (line: string, length: number): string =>
  [...line].length > length + 1 ? `${[...line].slice(0, length).join('').trimEnd()}…` : line;

/** None if it cannot be made to fit. */
function fitted(label: Label, size: number): Label | [] {
  if (fitsOutside(label, size)) return label;
  if (!label.isName) return [];
  const lines = inTwoLines(label.lines[0]);
  for (let length = LONGEST_LINE; length > 0; length--) {
    const shorter = { ...label, lines: lines.map((line) => shortened(line, length)) };
    if (fitsOutside(shorter, size)) return shorter;
  }
  return [];
}

const placedAt = (label: Label, distance: number, size: number): PlacedLabel => ({
  lines: label.lines,
  x: distance * sinDegrees(label.degrees),
  y: -distance * cosDegrees(label.degrees),
  ...boxOf(label, size),
});

function placeInside(given: Label[], fullSize: number): LabelLayout | undefined {
  const widest = Math.max(0, ...given.map((label) => 2 * reachOf(label, fullSize)));
  const size = fullSize * Math.min(1, (INSIDE.outer - INSIDE.inner) / widest);
  if (size < LEAST_SCALE * fullSize) return undefined;
  const labels = given.map((label) => placedAt(label, INSIDE.outer - reachOf(label, size), size));
  return { labels, size, radius: HALF, isInside: true };
}

function placeOutside(given: Label[], fullSize: number): LabelLayout {
  const size = given.every((label) => fitsOutside(label, fullSize)) ? fullSize : LEAST_SCALE * fullSize;
  const kept = given.flatMap((label) => fitted(label, size));
  const radius = Math.min(HALF, ...kept.map((label) => radiusBeside(label, size)));
  const labels = kept.map((label) =>
    placedAt(label, radius + GAP.fromTicks * size + reachOf(label, size), size),
  );
  return { labels, size, radius, isInside: false };
}

const collide = (a: PlacedLabel, b: PlacedLabel, size: number): boolean =>
  Math.abs(a.x - b.x) < (a.width + b.width) / 2 + GAP.betweenLabels * size &&
  Math.abs(a.y - b.y) < (a.height + b.height) / 2 + GAP.betweenLabels * size;

/** Without each that would touch an earlier one. */
function apart({ labels, size }: LabelLayout): PlacedLabel[] {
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

/** Takes the fullest choice whose labels all fit, clear of one another. */
export function layOutLabels({ named, choices, size, prefersInside }: LabelRequest): LabelLayout {
  const place = (labels: Label[]): LabelLayout =>
    (prefersInside && placeInside(labels, size)) || placeOutside(labels, size);
  const chosen = choices.find((choice) => apart(place(choice)).length === choice.length) ?? choices.at(-1)!;
  const layout = place([...named, ...chosen]);
  return { ...layout, labels: apart(layout) };
}

// The label is 100 units wide. Looks are attributes, not styles, so that a copy for the frame stack has them.
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { EMBLEM } from '../../artwork/shapes.js';
import { DEGREES_PER_RADIAN } from '../../math/numbers.js';
import { HOLE_DIAMETER } from '../../math/record-sizes.js';
import { fitText, widthInEms } from './label-text.js';

/** The middle of the band that the text runs along. */
const TEXT_RADIUS = 36;

/** Hebrew, Arabic and the Indic scripts, whose letters WebKit disorders or parts when they follow a path. */
const SHAPED = /[\u0590-\u0dff]/;
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff]/u;
/** The longest straight word that stays inside the band. */
const MAX_CHORD = 46;

/** Where a line of text goes. It is upright in both halves. */
interface Half {
  name: 'top' | 'bottom';
  /** 1 where reading goes clockwise, and -1 where it goes against. */
  sense: 1 | -1;
  maxFontSize: number;
  /** The length of arc that it may take, with and without a line in the other half. */
  room: { shared: number; alone: number };
}

const TOP: Half = { name: 'top', sense: 1, maxFontSize: 11, room: { shared: 112, alone: 165 } };
const BOTTOM: Half = { name: 'bottom', sense: -1, maxFontSize: 8, room: { shared: 84, alone: 150 } };

/** A line's middle is about 0.35 em above its baseline. */
const baselineRadius = ({ sense }: Half, fontSize: number): number => TEXT_RADIUS - sense * fontSize * 0.35;

/** Parts a line at each space that touches a shaped letter. Other words stay together, and so keep their order. */
function splitAtShapedWords(line: string): string[] {
  const parts: string[] = [];
  for (const word of line.split(' ')) {
    const last = parts.at(-1);
    const joinsLast = last !== undefined && !SHAPED.test(last.slice(-1) + word.charAt(0));
    parts.push(joinsLast ? `${parts.pop()} ${word}` : word);
  }
  return parts;
}

/** Bends a line between its words, each of which stays straight. */
function wordsOnArc(line: string, half: Half, fittedSize: number): SVGTemplateResult[] {
  const words = splitAtShapedWords(line);
  const fontSize = Math.min(fittedSize, ...words.map((word) => MAX_CHORD / widthInEms(word)));
  const radius = baselineRadius(half, fontSize);
  const sense = RIGHT_TO_LEFT.test(line) ? -half.sense : half.sense;
  const degreesPerEm = (sense * fontSize * DEGREES_PER_RADIAN) / radius;
  let emsFromMiddle = -widthInEms(`${line} `) / 2;
  return words.map((word) => {
    const width = widthInEms(`${word} `);
    const degrees = (emsFromMiddle + width / 2) * degreesPerEm;
    emsFromMiddle += width;
    return svg`<text font-size=${fontSize} y=${-half.sense * radius} transform="rotate(${degrees})">${word}</text>`;
  });
}

function lettersOnArc(line: string, half: Half, fontSize: number): SVGTemplateResult {
  const radius = baselineRadius(half, fontSize);
  const farSide = half.sense * radius;
  const semicircleTo = `A${radius} ${radius} 0 0 ${half.sense > 0 ? 1 : 0} 0`;
  const circle = `M0 ${farSide}${semicircleTo} ${-farSide}${semicircleTo} ${farSide}`;
  const text = svg`<textPath href="#${half.name}" startOffset="50%">${line}</textPath>`;
  return svg`<path id=${half.name} fill="none" d=${circle} /><text font-size=${fontSize}>${text}</text>`;
}

function curvedText(text: string, half: Half, otherLine: string): unknown {
  if (!text) return nothing;
  const { line, fontSize } = fitText(text, otherLine ? half.room.shared : half.room.alone, half.maxFontSize);
  return SHAPED.test(line) ? wordsOnArc(line, half, fontSize) : lettersOnArc(line, half, fontSize);
}

export interface Print {
  title: string;
  artist: string;
  /** The label's diameter in millimetres. */
  paper: number;
  onCover: boolean;
}

function background({ title, artist, onCover }: Print): unknown {
  if (!onCover) return svg`<path d=${EMBLEM} />`;
  // A band that keeps text readable on any cover.
  return title || artist ? svg`<circle r="39" fill="none" stroke="#0009" stroke-width="23" />` : nothing;
}

export function labelPrint(print: Print): TemplateResult {
  const { title, artist, paper } = print;
  const holeRadius = (50 * HOLE_DIAMETER) / paper;
  const layers = [
    background(print),
    curvedText(title, TOP, artist),
    curvedText(artist, BOTTOM, title),
    svg`<circle r=${holeRadius} fill="#151517" />`,
  ];
  // prettier-ignore
  return html`<svg
    viewBox="-50 -50 100 100"
    fill="currentColor"
    font-weight="600"
    text-anchor="middle"
    text-rendering="geometricPrecision"
    aria-hidden="true"
  >${layers}</svg>`;
}

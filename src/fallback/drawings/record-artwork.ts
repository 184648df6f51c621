import { EMBLEM } from '../../artwork/shapes.js';
import { each } from '../dom.js';
import { cosDegrees, sinDegrees } from '../../math/numbers.js';
import { HOLE_DIAMETER, type RecordDiameters } from '../../math/record-sizes.js';
import { escapeXml, ring, svgUrl } from './svg.js';

const GROOVE_PITCH_MM = 2.6;
/** The gaps between tracks, as shares of the way from the first groove to the last. */
const GAPS = [0.18, 0.35, 0.56, 0.77];
/** The sheen is this many faint wedges, each wider than the last, since SVG has no conic gradient. */
const SHEEN_LAYERS = 22;

/** In hundredths of the label's width. Text that would have to be smaller is cut short instead. */
const MIN_FONT_SIZE = 4.6;

export interface LabelPrint {
  title: string;
  artist: string;
  paper: string;
  ink: string;
  onCover: boolean;
}

/** Two opposite wedges about the light's direction. */
function wedges(radius: number, halfAngle: number): string {
  const x = radius * sinDegrees(halfAngle);
  const y = radius * cosDegrees(halfAngle);
  const arc = `A${radius} ${radius} 0 0 1`;
  return `<path d="M${-x} ${-y}${arc} ${x} ${-y}L${-x} ${y}A${radius} ${radius} 0 0 0 ${x} ${y}z"/>`;
}

/** The disc under its label, in millimetres. It looks the same at any angle. With `none` for a colour it is only grooves, to lie over a picture. */
export function discUrl(
  { disc, musicStart, musicEnd, lockedGroove }: RecordDiameters,
  color: string,
): string {
  const vinyl = escapeXml(color);
  const radius = disc / 2;
  const outer = musicStart / 2;
  const inner = musicEnd / 2;
  const isClear = color === 'none';
  let shapes = `<circle r="${radius}" fill="${vinyl}"/><g fill="#fff" fill-opacity=".02" transform="rotate(45)">`;
  // A picture turns, and the light must not.
  for (let layer = 1; !isClear && layer <= SHEEN_LAYERS; layer++)
    shapes += wedges(outer, layer + (layer * layer) / 24);
  shapes += '</g>';
  for (let groove = inner; groove < outer; groove += GROOVE_PITCH_MM)
    shapes += ring(groove, 1.1, '#000', isClear ? 0.1 : 0.35);
  each(disc > 200 ? GAPS : [], (share) => {
    shapes += ring(outer - share * (outer - inner), 1.6, '#000', isClear ? 0.25 : 0.7);
  });
  shapes += `<circle r="${inner}" fill="${vinyl}" opacity=".85"/>`;
  shapes += ring(lockedGroove / 2, 0.8, '#fff', 0.13) + ring(radius - 0.6, 1.2, '#888', 0.6);
  return svgUrl(`${-radius} ${-radius} ${disc} ${disc}`, shapes);
}

/** A guess, since a picture's text cannot be measured. */
const widthInEms = (text: string): number =>
  0.62 * text.length + 0.4 * text.replace(/[^\u2e80-\uffff]/g, '').length;

/** A line along the label's top or bottom, upright in both. */
function curvedText(text: string, half: 'top' | 'bottom'): string {
  if (!text) return '';
  const isTop = half === 'top';
  const room = isTop ? 112 : 84;
  let line = text.slice(0, 60);
  while (widthInEms(line) > room / MIN_FONT_SIZE) line = `${line.slice(0, -2)}…`;
  const fontSize = Math.min(isTop ? 11 : 8, room / widthInEms(line));
  const radius = 36 + (isTop ? -0.35 : 0.35) * fontSize;
  const farSide = isTop ? radius : -radius;
  const semicircleTo = `A${radius} ${radius} 0 0 ${isTop ? 1 : 0} 0`;
  return (
    `<path id="${half}" fill="none" d="M0 ${farSide}${semicircleTo} ${-farSide}${semicircleTo} ${farSide}"/>` +
    `<text font-size="${fontSize}"><textPath xlink:href="#${half}" startOffset="50%">${escapeXml(line)}</textPath></text>`
  );
}

/** On a cover there is only a band that keeps text readable. */
function background({ title, artist, paper, onCover }: LabelPrint): string {
  if (!onCover) return `<circle r="50" fill="${escapeXml(paper)}"/><path d="${EMBLEM}"/>`;
  return title || artist ? ring(38.5, 23, '#000', 0.6) : '';
}

export function labelUrl(diameters: RecordDiameters, print: LabelPrint): string {
  const font = 'font-family="Segoe UI, Helvetica, Arial, sans-serif" font-weight="600" text-anchor="middle"';
  const lines = curvedText(print.title, 'top') + curvedText(print.artist, 'bottom');
  const hole = `<circle r="${(50 * HOLE_DIAMETER) / diameters.paper}" fill="#151517"/>`;
  return svgUrl(
    '-50 -50 100 100',
    `<g fill="${escapeXml(print.ink)}" ${font}>${background(print)}${lines}</g>${hole}`,
  );
}

import { ARM_BOX, TUBE } from '../../artwork/shapes.js';
import { escapeXml, ring, svgUrl } from './svg.js';

export interface ArmColors {
  tube: string;
  base: string;
  cartridge: string;
}

const STEEL =
  '<linearGradient id="steel"><stop stop-color="#55585e"/><stop offset=".3" stop-color="#f6f7f9"/>' +
  '<stop offset=".6" stop-color="#a4a8af"/><stop offset="1" stop-color="#46484d"/></linearGradient>';

const steelBlock = (x: number, y: number, width: number, height: number): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="2" fill="url(#steel)"/>`;

const tubeLine = (color: string, width: number): string =>
  `<path d="${TUBE}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round"/>`;

/** The tonearm without its shadows and fine marks. */
export function tonearmUrl(colors: ArmColors): string {
  const tube = escapeXml(colors.tube);
  const base = escapeXml(colors.base);
  const shapes = [
    STEEL,
    `<circle r="32" fill="${base}" stroke="#8f939b" stroke-width="1.8"/>`,
    ring(27.5, 1, '#b9bcc3', 0.6),
    tubeLine('#4b4e54', 8),
    tubeLine(tube, 6.4),
    `<g opacity=".85" transform="translate(-1.2)">${tubeLine('#fff', 1.8)}</g>`,
    steelBlock(-15, -58, 30, 21),
    `<rect x="-13.5" y="-37" width="27" height="7" rx="1" fill="${base}"/>`,
    steelBlock(-19, -4.5, 38, 9),
    `<circle r="12.5" fill="${base}" stroke="#c3c6cc" stroke-width="2"/><circle r="5" fill="url(#steel)"/>`,
    '<g transform="translate(0 230) rotate(21)">',
    `<path d="M7-15h9q5 0 7-4" fill="none" stroke="${tube}" stroke-width="2.4" stroke-linecap="round"/>`,
    steelBlock(-5.5, -42, 11, 11),
    `<rect x="-5" y="-8" width="10" height="11.5" rx="2" fill="${escapeXml(colors.cartridge)}"/>`,
    `<path d="M-5-32H5l4 7v20q0 2-2 2H-7q-2 0-2-2v-20z" fill="${base}" stroke="#9a9da4" stroke-width=".7"/>`,
    '</g>',
  ];
  return svgUrl(`${ARM_BOX.x} ${ARM_BOX.y} ${ARM_BOX.width} ${ARM_BOX.height}`, shapes.join(''));
}

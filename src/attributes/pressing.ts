import type { LabelText, Vinyl } from './keywords.js';

/** How a record was pressed. Each is the property of `<spin-record>` of that name. */
export interface Pressing {
  vinyl: Vinyl;
  vinylSrc: string;
  labelSize?: number;
  labelText: LabelText;
}

export const PLAIN_PRESSING: Pressing = { vinyl: 'solid', vinylSrc: '', labelText: 'auto' };

export const pressingOf = ({ vinyl, vinylSrc, labelSize, labelText }: Pressing): Pressing => ({
  vinyl,
  vinylSrc,
  labelSize,
  labelText,
});

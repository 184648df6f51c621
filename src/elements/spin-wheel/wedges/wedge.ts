// Angles on the face run clockwise, and 0 is what lies under the marker before the wheel has turned.
import { modulo } from '../../../math/numbers.js';
import type { Rgb } from './colors.js';

/** What an `<option>` says. */
export interface Entry {
  readonly option: object;
  /** Among all the options, also those that have no wedge. */
  readonly index: number;
  readonly value: string;
  readonly label: string;
  readonly image: string;
  readonly weight: number;
  readonly color?: Rgb;
  readonly disabled: boolean;
}

export interface Wedge extends Entry {
  /** Stays with the wedge when the options change. */
  readonly id: symbol;
  readonly fill: Rgb;
  readonly start: number;
  readonly size: number;
}

/** One whole turn, in order, from any angle. A place is an index into it that goes on counting in other turns. */
export type Wedges = readonly Wedge[];

/** The angle on the face that is under the marker, when the wheel has turned by `degrees`. */
export const underMarker = (degrees: number): number => -degrees;

export const wedgeAtPlace = (wedges: Wedges, place: number): Wedge => wedges[modulo(place, wedges.length)];

export const startOfPlace = (wedges: Wedges, place: number): number =>
  wedgeAtPlace(wedges, place).start + 360 * Math.floor(place / wedges.length);

/** It needs at least one wedge. */
export function placeAt(wedges: Wedges, degrees: number): number {
  const turns = Math.floor((degrees - wedges[0].start) / 360);
  const next = wedges.findIndex(({ start }) => start + 360 * turns > degrees);
  return turns * wedges.length + (next < 0 ? wedges.length : next) - 1;
}

export const wedgeAt = (wedges: Wedges, degrees: number): Wedge | undefined =>
  wedges.length > 0 ? wedgeAtPlace(wedges, placeAt(wedges, degrees)) : undefined;

/** Puts them side by side, from `degrees` on. */
export function lineUp(wedges: Omit<Wedge, 'start'>[], degrees: number): Wedge[] {
  let end = degrees;
  return wedges.map((wedge) => {
    const start = end;
    end += wedge.size;
    return { ...wedge, start };
  });
}

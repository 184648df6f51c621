// Shapes that the full elements and the basic tier both draw.

/** The usual widths, in pixels. */
export const RECORD_WIDTH = 200;
export const ARM_WIDTH = 60;

/** On a label 100 units wide: a thin ring, and a sun setting over water. It shows at a glance, and at 32 px, that the record turns. */
export const EMBLEM =
  'M0-47a47 47 0 1 0 .1 0zv.6a46.4 46.4 0 1 1-.1 0z' +
  'M-23 0a23 23 0 0 1 46 0zm.2 2.6h45.6l-.8 4.2h-44zm1.9 7h41.8l-1.8 3.2h-38.2zm4.2 6.2h33.4l-2.4 2.2h-28.6zm7.4 5.2h18.6l-4 1.3h-10.6z';

/** In millimetres. The bearing is the origin, and the stylus is 230 straight below it. */
export const ARM_BOX = { x: -40, y: -70, width: 80, height: 320 };
export const BEARING = `50% ${(100 * -ARM_BOX.y) / ARM_BOX.height}%`;
export const STYLUS = `50% ${(100 * (230 - ARM_BOX.y)) / ARM_BOX.height}%`;
export const TUBE = 'M0 -62V92C0 124 19 134 19 162C19 176 16 186 12.5 197';

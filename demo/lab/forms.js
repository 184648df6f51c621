import { filterPlacement, toCss, toXform } from '../math/index.js';

const SHAPES_SIZE = { width: 120, height: 80 };

export const rounded = (value, digits = 4) => Number(value.toFixed(digits)) + 0;
const tidied = (matrix) =>
  Object.fromEntries(Object.entries(matrix).map(([key, value]) => [key, rounded(value)]));

/** A matrix as each platform takes it. */
export const FORMS = {
  css: (matrix) => `transform: ${toCss(tidied(matrix))};`,
  canvas: (matrix) => `context.transform(${Object.values(tidied(matrix)).join(', ')});`,
  xform: (matrix) =>
    `XFORM xform = { ${Object.entries(toXform(tidied(matrix)))
      .map(([key, value]) => `.${key} = ${value}`)
      .join(', ')} };`,
  filter(matrix) {
    const { filter, left, top } = filterPlacement(tidied(matrix), SHAPES_SIZE, { x: 0, y: 0 });
    return `filter: ${filter};\nleft: ${Math.round(left)}px; top: ${Math.round(top)}px;`;
  },
};

export const asRows = ({ a, b, c, d, e, f }) =>
  [
    [a, c, e],
    [b, d, f],
  ]
    .map((row) => row.map((value) => String(rounded(value, 2)).padStart(5)).join(' '))
    .join('\n');

import type { Format } from './format.js';

const oneOf = <const Word extends string>(...words: Word[]): Format<Word> => ({
  parse: (text) => words.find((word) => word === text),
  accepts: 'one of ' + words.join(', '),
});

export const motionFormat = /* @__PURE__ */ oneOf('auto', 'always');
export const rendererFormat = /* @__PURE__ */ oneOf('auto', 'css', 'frames', 'matrix-filter');

export type MotionSetting = 'auto' | 'always';
export type RendererSetting = 'auto' | 'css' | 'frames' | 'matrix-filter';

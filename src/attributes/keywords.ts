import type { Format } from './format.js';

export const oneOf = <const Word extends string>(...words: Word[]): Format<Word> => ({
  // With no `find` or `indexOf`, which ES3 lacks.
  parse: (text) => (new RegExp('^(' + words.join('|') + ')$').test(text) ? (text as Word) : undefined),
  accepts: 'one of ' + words.join(', '),
});

export const motionFormat = /* @__PURE__ */ oneOf('auto', 'always');
export const rendererFormat = /* @__PURE__ */ oneOf('auto', 'css', 'frames', 'matrix-filter');
export const engineFormat = /* @__PURE__ */ oneOf('auto', 'media', 'worklet');
export const playOnFormat = /* @__PURE__ */ oneOf('hover');
export const scaleFormat = /* @__PURE__ */ oneOf('linear', 'log');
export const dragFormat = /* @__PURE__ */ oneOf('turn', 'linear');
export const vinylFormat = /* @__PURE__ */ oneOf('solid', 'marble', 'splatter', 'split');
export const labelTextFormat = /* @__PURE__ */ oneOf('auto', 'none');

export type Vinyl = 'solid' | 'marble' | 'splatter' | 'split';
export type LabelText = 'auto' | 'none';
export type EngineSetting = 'auto' | 'media' | 'worklet';
export type MotionSetting = 'auto' | 'always';
export type RendererSetting = 'auto' | 'css' | 'frames' | 'matrix-filter';

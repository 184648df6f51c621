// Rollup plugins. Both write ASCII, because a page that declares no encoding would misread the rest.
import browserslistToEsbuild from 'browserslist-to-esbuild';
import { transform } from 'esbuild';
import * as terser from 'terser';

/** It stands for the licence comments. */
const BANNER = /^\/\*! Includes .*?\*\//s;

/** esbuild leaves regular expressions and tagged templates as they are. */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const minify = {
  name: 'minify',
  async renderChunk(code) {
    const minified = await transform(code, {
      minify: true,
      target: browserslistToEsbuild(),
      legalComments: 'none',
      banner: BANNER.exec(code)?.[0] ?? '',
    });
    return toAscii(minified.code);
  },
};

/** Terser takes many times as long as esbuild, but knows what old IE cannot parse. */
export const minifyEs3 = {
  name: 'minify-es3',
  renderChunk: (code) => terser.minify(code, { ecma: 5, ie8: true, format: { ascii_only: true } }),
};

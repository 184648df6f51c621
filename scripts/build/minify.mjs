// Rollup plugins. Both write ASCII, because a page that declares no encoding would misread the rest.
import browserslistToEsbuild from 'browserslist-to-esbuild';
import * as oxc from 'oxc-minify';
import * as terser from 'terser';
import { bannerFor } from './notices.mjs';

/** Compilers escape strings, but leave regular expressions and tagged templates as they are. */
export const toAscii = (code) =>
  code.replace(/[^\t\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const minify = {
  name: 'minify',
  async renderChunk(code, { fileName, moduleIds }, { format }) {
    const minified = await oxc.minify(fileName, code, {
      module: format === 'es',
      compress: { target: browserslistToEsbuild() },
      codegen: { legalComments: 'none' },
    });
    if (minified.errors.length > 0) this.error(minified.errors[0].message);
    return bannerFor(moduleIds) + toAscii(minified.code);
  },
};

/** Terser takes many times as long, but knows what old IE cannot parse. */
export const minifyEs3 = {
  name: 'minify-es3',
  renderChunk: (code) => terser.minify(code, { ecma: 5, ie8: true, format: { ascii_only: true } }),
};

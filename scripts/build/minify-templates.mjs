// The plugins on npm cannot read our styles, which have expressions in selectors and in `@supports`.
import { transformSync } from 'esbuild';

const minifyCss = (css) =>
  transformSync(css, { loader: 'css', minify: true, logLevel: 'silent' })
    .code.trim()
    .replace(/([,:]) /g, '$1');

/** Whitespace with a line break in it is only ever formatting in our templates. */
const minifyMarkup = (markup) =>
  markup
    .replace(/(^|[>}])\s*\n\s*(?=<|\$\{|$)/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/" (\/?>)/g, '"$1')
    .replace(/="([-\w.#]+)"(?!\/)/g, '=$1');

const MINIFIERS = { css: minifyCss, html: minifyMarkup, svg: minifyMarkup };

/** Minifies the text between a template's expressions. Holes in CSS are numbered, or rules that look alike would merge. */
function minifyAround(parts, tag) {
  const holeAt = (index) => (tag === 'css' ? `hole-${index}-here` : '${}');
  const whole = parts.reduce((text, part, index) => text + holeAt(index) + part);
  const minified = MINIFIERS[tag](whole).split(/hole-\d+-here|\$\{\}/);
  if (minified.length !== parts.length) throw new Error(`Minifying lost an expression of ${whole}`);
  return minified;
}

function* nodesIn(node) {
  if (!node || typeof node !== 'object') return;
  yield node;
  for (const child of Object.values(node)) yield* nodesIn(child);
}

/** A Rollup plugin that takes the comments and the formatting out of Lit's tagged templates. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform(code, id) {
    if (id.includes('node_modules')) return null;
    const edits = [];
    for (const { type, tag, quasi } of nodesIn(this.parse(code))) {
      if (type !== 'TaggedTemplateExpression' || !MINIFIERS[tag.name]) continue;
      const parts = minifyAround(
        quasi.quasis.map((part) => part.value.raw),
        tag.name,
      );
      quasi.quasis.forEach(({ start, end }, index) => edits.push({ start, end, text: parts[index] }));
    }
    edits.sort((a, b) => b.start - a.start);
    return edits.reduce(
      (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
      code,
    );
  },
});

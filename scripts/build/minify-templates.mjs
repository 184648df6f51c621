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
      const minify = type === 'TaggedTemplateExpression' && MINIFIERS[tag.name];
      if (!minify) continue;
      const hole = tag.name === 'css' ? 'expression-hole' : '${}';
      const parts = minify(quasi.quasis.map((part) => part.value.raw).join(hole)).split(hole);
      quasi.quasis.forEach(({ start, end }, index) => edits.push({ start, end, text: parts[index] }));
    }
    edits.sort((a, b) => b.start - a.start);
    return edits.reduce(
      (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
      code,
    );
  },
});

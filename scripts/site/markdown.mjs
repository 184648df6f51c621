// Turns a page of the manual, as written for GitHub, into a page of the site.
import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { codeBlock, exampleFrame } from './blocks.mjs';
import { findExamples } from './manual.mjs';

const isScreenshot = (token) => token?.children?.[0]?.type === 'image' && token.children.length === 1;

/** On the site the example itself runs, in the place of its screenshot. */
function dropScreenshots(state) {
  const isPartOfOne = (index) => [-1, 0, 1].some((step) => isScreenshot(state.tokens[index + step]));
  state.tokens = state.tokens.filter((_, index) => !isPartOfOne(index));
}

function markExamples({ tokens, env }) {
  for (const example of findExamples(env.name, tokens)) example.token.meta = { example };
}

function pointLinksAtTheSite({ tokens }) {
  const links = tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === 'link_open');
  for (const link of links) {
    const href = link.attrGet('href');
    link.attrSet('href', href.replace(/^([^:]*)\.md\b/, '$1.html').replace('../demo/', '../'));
  }
}

function renderFence(tokens, index) {
  const { content, info, meta } = tokens[index];
  const code = codeBlock(content, info || 'text', !!meta?.example);
  return meta?.example ? `<div class="example">${exampleFrame(meta.example, '../')}${code}</div>\n` : code;
}

export const markdown = new MarkdownIt({ html: true }).use(anchor, { slugify: slug, tabIndex: false });
for (const rule of [dropScreenshots, markExamples, pointLinksAtTheSite])
  markdown.core.ruler.push(rule.name, rule);
Object.assign(markdown.renderer.rules, {
  fence: renderFence,
  // A wide table scrolls, by the keyboard too.
  table_open: () => '<div class="table" tabindex="0"><table>\n',
  table_close: () => '</table></div>\n',
});

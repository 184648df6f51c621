// The HTML of a block of code, and of the frame that an example runs in.
import MarkdownIt from 'markdown-it';
import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';

loadLanguages(['json', 'bash', 'tsx']);
const GRAMMARS = { ...Prism.languages, vue: Prism.languages.html, svelte: Prism.languages.html };
const { escapeHtml } = new MarkdownIt().utils;

/** It takes the focus, so that the keyboard can scroll it. */
export function codeBlock(code, language = 'html', isExample = false) {
  const highlighted = Prism.highlight(code.trimEnd(), GRAMMARS[language], language);
  return `<copy-code${isExample ? ' example' : ''}><pre tabindex="0">${highlighted}</pre></copy-code>`;
}

export const exampleFrame = ({ name, title }, pathToRoot = '') =>
  `<iframe src="${pathToRoot}examples/${name}.html" title="Example: ${escapeHtml(title)}"></iframe>`;

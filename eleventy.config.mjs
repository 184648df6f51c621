// Builds site/ from the pages in demo/ and the manual in docs/. Every URL in it is relative, so any host and path can serve it.
import { readdirSync } from 'node:fs';
import { codeBlock, exampleFrame } from './scripts/site/blocks.mjs';
import { readManual, readmeSnippet } from './scripts/site/manual.mjs';
import { markdown } from './scripts/site/markdown.mjs';

const OF_THE_LIBRARY = /\.(js|css|gif|txt)$/;

export const config = { dir: { input: 'demo', output: 'site' }, markdownTemplateEngine: false };

export default function configure(eleventy) {
  const pages = readManual();
  for (const { name, title, text } of pages) {
    eleventy.addTemplate(`docs/${name}.md`, text, { layout: 'manual.njk', section: 'Manual', name, title });
  }
  eleventy.setLibrary('md', markdown);

  eleventy.addGlobalData('permalink', () => (data) => `${data.page.filePathStem}.html`);
  eleventy.addGlobalData('titles', Object.fromEntries(pages.map(({ name, title }) => [name, title])));
  eleventy.addGlobalData('examples', Object.fromEntries(pages.flatMap(({ examples }) => [...examples])));
  eleventy.addGlobalData('snippet', readmeSnippet());
  eleventy.addFilter('pathToRoot', (url) => '../'.repeat(url.split('/').length - 2));
  eleventy.addFilter('withoutScript', (html) => html.replace(/<script src.*\n/, ''));
  eleventy.addShortcode('codeBlock', codeBlock);
  eleventy.addShortcode('exampleFrame', exampleFrame);

  // The music is generated, and so ignored by git.
  eleventy.setUseGitIgnore(false);
  eleventy.addPassthroughCopy('demo/{images,photos,music,styles,lab,playground}/*');
  eleventy.addPassthroughCopy('demo/*.{js,json}');
  for (const file of readdirSync('dist').filter((name) => OF_THE_LIBRARY.test(name))) {
    eleventy.addPassthroughCopy({ [`dist/${file}`]: file });
  }
  eleventy.addPassthroughCopy({
    'dist/esm/math/*.js': 'math',
    'node_modules/media-chrome/dist/iife/index.js': 'media-chrome.js',
    'node_modules/media-chrome/LICENSE': 'media-chrome-LICENSE.txt',
  });
}

// Reads the pages of the manual, and the examples in them.
import { readdirSync, readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';

const parse = (text) => new MarkdownIt().parse(text, {});
const isExample = (token) => token.type === 'fence' && token.info === 'html';
const plainText = (inline) => inline.children.map(({ content }) => content).join('');

/** Each `html` block of a page, with the token that it came from. It is named after the page and the heading above it. */
export function findExamples(page, tokens) {
  const examples = [];
  let section;
  tokens.forEach((token, index) => {
    if (token.type === 'heading_open') {
      const title = plainText(tokens[index + 1]);
      const url = `docs/${page}.html#${slug(title)}`;
      section = { title, url, name: token.tag === 'h1' ? page : `${page}-${slug(title)}` };
    }
    if (!isExample(token)) return;
    if (examples.some(({ name }) => name === section.name)) {
      throw new Error(
        `docs/${page}.md has two html blocks under "${section.title}". Give each its own heading.`,
      );
    }
    examples.push({ ...section, code: token.content, token });
  });
  return examples;
}

function readPage(name) {
  const text = readFileSync(`docs/${name}.md`, 'utf8');
  const tokens = parse(text);
  const title = plainText(tokens[tokens.findIndex(({ tag }) => tag === 'h1') + 1]);
  const examples = findExamples(name, tokens).map(({ name, title, url, code }) => [
    name,
    { name, title, url, code },
  ]);
  return { name, title, text, examples: new Map(examples) };
}

export const readManual = () =>
  readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => file.replaceAll('\\', '/').replace(/\.md$/, ''))
    .sort()
    .map(readPage);

export const readmeSnippet = () => parse(readFileSync('README.md', 'utf8')).find(isExample).content;

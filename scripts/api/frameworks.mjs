// What the frameworks' types and the React components are written from.
const HEADER = '// Generated from the JSDoc by `npm run api`.\n';

/** The second and later words of events' names. */
const LATER_WORDS = /(?<=.)(change|metadata|data|play|spin|start|through|update)/g;
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);
const inPascalCase = (event) => capitalised(event.replace(LATER_WORDS, capitalised));

const quoted = (items) => items.map(({ name }) => `'${name}'`);
const union = (items) => quoted(items).join(' | ') || 'never';

function tagEntry({ tagName, name, attributes, events = [] }) {
  const isOurs = (type) => !['Event', 'ErrorEvent'].includes(type);
  const eventEntry = ({ name, type: { text } }) =>
    `${inPascalCase(name)}: ${isOurs(text) ? 'elements.' : ''}${text}`;
  return `'${tagName}': {
    element: elements.${name};
    attributes: ${union(attributes)};
    times: ${union(attributes.filter(({ isTime }) => isTime))};
    events: ${events.length ? `{ ${events.map(eventEntry).join('; ')} }` : 'object'};
  }`;
}

export const tagTypes = (elements) => `${HEADER}import type * as elements from '../elements/classes.js';

/** Each tag's class, its attributes, those of them that are times, and its events by their names in PascalCase. */
export interface Tags { ${elements.map(tagEntry).join(';\n')} }`;

/** A file for each, since Next.js sends the browser all of a file that is marked 'use client'. */
export function reactComponent({ tagName, name, description, attributes, events = [] }) {
  const names = events.map((event) => ({ name: inPascalCase(event.name) }));
  const times = attributes.filter(({ isTime }) => isTime);
  return `${HEADER}'use client';
    import { ${name} as Element } from '../../elements/${tagName}/${tagName}.js';
    import { createComponent } from '../create-component.js';

    /** ${description.split('\n\n')[0].replace(/\s+/g, ' ')} */
    export const ${name} = createComponent('${tagName}', Element, {
      events: [${quoted(names)}], times: [${quoted(times)}] });
    export type ${name} = Element;`;
}

export const reactIndex = (elements) => `${HEADER}import '../typings/react.js';

  ${elements.map(({ tagName, name }) => `export { ${name} } from './components/${tagName}.js';`).join('\n')}`;

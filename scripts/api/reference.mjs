// What is written from the manifest: the reference pages, and the data for VS Code.
const oneLine = (text = '') => text.replace(/\s+/g, ' ');
const code = (text) => (text && text !== "''" ? `\`${oneLine(text)}\`` : '');

function table(title, headings, items = [], toRow) {
  if (!items.length) return '';
  const rows = [headings, headings.map(() => '---'), ...items.map(toRow)];
  return `## ${title}\n\n${rows.map((cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`).join('\n')}\n\n`;
}

export function signature(member) {
  const parameters =
    member.parameters?.map(({ name, optional, default: fallback }) =>
      optional || fallback ? `${name}?` : name,
    ) ?? [];
  return `${member.static ? 'static ' : ''}${member.name}${member.kind === 'method' ? `(${parameters.join(', ')})` : ''}`;
}

export function referencePage(element) {
  const { tagName, description, members } = element;
  const described = ({ name, description }) => [code(name) || '(default)', description];
  return [
    '<!-- Generated from the JSDoc by `npm run api`. -->\n\n',
    `# \`<${tagName}>\` reference\n\n${description}\n\nExamples are in [the guide](../${tagName}.md).\n\n`,
    table('Attributes', ['Attribute', 'Property', 'Default', 'Meaning'], element.attributes, (attribute) => [
      code(attribute.name),
      code(`${attribute.fieldName}: ${attribute.type.text}`),
      code(attribute.default),
      attribute.description,
    ]),
    table(
      'Other properties',
      ['Property', 'Type', 'Meaning'],
      members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
      (field) => [
        code(signature(field)) + (field.readonly ? ' (read-only)' : ''),
        code(field.type.text),
        field.description,
      ],
    ),
    table(
      'Methods',
      ['Method', 'What it does'],
      members.filter(({ kind }) => kind === 'method'),
      (method) => [code(signature(method)), method.description],
    ),
    table('Events', ['Event', 'Type', 'When'], element.events, (event) => [
      code(event.name),
      code(event.type.text),
      event.description,
    ]),
    table('Slots', ['Slot', 'What goes in it'], element.slots, described),
    table('Parts', ['Part', 'What it is'], element.cssParts, described),
    table('CSS properties', ['Property', 'Default', 'What it sets'], element.cssProperties, (property) => [
      code(property.name),
      code(property.default),
      property.description,
    ]),
    table('States', ['State', 'When'], element.cssStates, described),
  ].join('');
}

const KEYWORDS = {
  RendererSetting: ['auto', 'css', 'frames', 'matrix-filter'],
  MotionSetting: ['auto', 'always'],
  RecordSize: ['7', '10', '12'],
};

export const editorData = (elements) => ({
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: oneLine(description),
    attributes: attributes.map(({ name, description, type }) => ({
      name,
      description: oneLine(description),
      valueSet: type.text === 'boolean' ? 'v' : undefined,
      values: KEYWORDS[type.text]?.map((keyword) => ({ name: keyword })),
    })),
  })),
});

// custom-elements.json, from the JSDoc of the elements.
import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

/** Constants, as the decorators name them, in the words of an attribute. */
const SPELLED = { LONG_PLAY_RPM: '33⅓', CENTRE: '50% 50%', PLATTER_START_MS: '0.7s' };

/** Teaches the analyser the decorators of src/attributes/lit/attribute.ts. */
const attributeDecorators = {
  name: 'attribute-decorators',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const declaration = moduleDoc.declarations.find(({ name }) => name === node.name.text);
    for (const member of node.members) {
      const outer = ts.getDecorators(member)?.[0].expression;
      const call = outer?.expression?.getText() === 'written' ? outer.arguments[0] : outer;
      const field = call && declaration.members.find(({ name }) => name === member.name.text);
      const [first, second] = [...(call?.arguments ?? [])].map((argument) => argument.getText());
      if (!field || first?.includes('attribute: false')) continue;
      const kind = (call.expression ?? call).getText();
      field.attribute =
        /attribute: '(\w+)'/.exec(first)?.[1] ?? field.name.replace(/[A-Z]/g, '-$&').toLowerCase();
      field.isTime = kind === 'milliseconds' || undefined;
      field.default = SPELLED[second] ?? second ?? { flag: 'false', text: "''", milliseconds: '0' }[kind];
    }
  },
};

const isPublic = ({ privacy, name }) =>
  !['private', 'protected'].includes(privacy) &&
  !['styles', 'formAssociated'].includes(name) &&
  !name.endsWith('Callback');

/** Leaves each element's public side, with what it inherits written in. */
function publicSide({ path, declarations }) {
  const element = declarations.find(({ tagName }) => tagName);
  if (!element) return [];
  element.members = element.members.filter(isPublic);
  // The analyser takes `new Event(type)` for an event called "type".
  element.events = element.events?.filter(({ description }) => description);
  element.attributes = element.members
    .filter(({ attribute }) => attribute)
    .map((member) => ({
      name: member.attribute,
      fieldName: member.name,
      type: member.type,
      default: member.default,
      isTime: member.isTime,
      description: member.description,
    }));
  element.superclass = { name: 'LitElement', package: 'lit' };
  element.members.forEach((member) => delete member.inheritedFrom);
  const module = path.replace(/^src\/(.*)\/[^/]*$/, 'dist/esm/$1/index.js');
  const declaration = { name: element.name, module };
  const exports = [
    { kind: 'js', name: element.name, declaration },
    { kind: 'custom-element-definition', name: element.tagName, declaration },
  ];
  return { kind: 'javascript-module', path: module, declarations: [element], exports };
}

export function createManifest() {
  const modules = readdirSync('src/elements', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  const manifest = create({ modules, plugins: [attributeDecorators], context: { dev: false } });
  return { schemaVersion: manifest.schemaVersion, modules: manifest.modules.flatMap(publicSide) };
}

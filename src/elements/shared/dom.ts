// For the little DOM that <spin-record> has. Without Lit's templates its script is 3 kB smaller.

type Attributes = Record<string, string | number>;
type Child = Node | string;

function filled<Kind extends Element>(node: Kind, attributes: Attributes, children: Child[]): Kind {
  for (const name in attributes) node.setAttribute(name, `${attributes[name]}`);
  node.append(...children);
  return node;
}

export const element = (tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement =>
  filled(document.createElement(tag), attributes, children);

export const shape = (tag: string, attributes: Attributes, ...children: Child[]): SVGElement =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

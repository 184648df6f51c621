import { CURRENT_VALUE } from '../../control/form-control.js';
import { type Attributes, setOrRemove } from '../../dom/host-attributes.js';

type Host = HTMLElement & { labels: NodeList };

/** An id cannot be referred to from inside a shadow root, so this is the text. */
function nameOf(host: Host): string {
  const root = host.getRootNode() as Partial<Document>;
  const textOf = (nodes: (Node | null | undefined)[]): string =>
    nodes
      .flatMap((node) => (node?.contains(host) ? [...node.childNodes] : [node]))
      .map((node) => (node?.contains(host) ? '' : node?.textContent))
      .join(' ')
      .trim();
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return (
    textOf(ids.map((id) => root.getElementById?.(id))) ||
    host.getAttribute('aria-label') ||
    textOf([...host.labels])
  );
}

/** A slider or a meter hides what is in it from screen readers. So round buttons, the dial is a group, and its ring has the role. */
export class InnerRole {
  readonly #host: Host;
  #written: Attributes = {};

  constructor(host: Host) {
    this.#host = host;
  }

  /** Returns the attributes for the host. */
  share(attributes: Attributes, ring: Element | null, { hasControls }: { hasControls: boolean }): Attributes {
    const { [CURRENT_VALUE]: currentValue, ...role } = attributes;
    const wanted: Attributes = hasControls ? { ...role, 'aria-label': nameOf(this.#host) || undefined } : {};
    for (const name of Object.keys({ ...this.#written, ...wanted }))
      if (ring) setOrRemove(ring, name, wanted[name]?.toString());
    this.#written = wanted;
    return hasControls ? { role: 'group', [CURRENT_VALUE]: currentValue } : attributes;
  }
}

import { library } from '../fallback/library.js';
import { build, fileOf } from './build.js';
import { modules } from './modules.js';

/** Container queries are the newest thing that the elements cannot do without. Each engine had the rest before them. */
export const canRunFullTier = (): boolean =>
  !!window.customElements && !!window.CSS?.supports && CSS.supports('container-type', 'size');

export const isDefined = (tag: string): boolean => !!customElements.get(tag);

function defineElement(tag: string): Promise<void> | undefined {
  if (isDefined(tag)) return undefined;
  const file = fileOf(tag);
  return modules.fetchWithImports(file).then(() => {
    // The basic tier may have taken over meanwhile.
    if (library.tier === 'full') modules.run(file);
  });
}

/** No element waits for another. It rejects only when all that can be defined have been. */
export function defineElements(tags: string[]): Promise<unknown> {
  const defining = tags.map(defineElement);
  return Promise.allSettled(defining).then(() => Promise.all(defining));
}

/** Tells of our tags in the document, now and as they are parsed or added. It looks only at what is new. */
export function watchForTags(onFound: (tags: string[]) => void): void {
  const selector = build.tags.join();

  function lookIn(roots: ParentNode[]): void {
    const names = new Set<string>();
    const note = (node: ParentNode): unknown => names.add((node as Element).localName);
    roots.forEach((root) => {
      note(root);
      if (root.firstElementChild) root.querySelectorAll(selector).forEach(note);
    });
    const tags = build.tags.filter((tag) => names.has(tag));
    if (tags.length > 0) onFound(tags);
  }

  new MutationObserver((changes) =>
    lookIn(changes.flatMap((change) => Array.from(change.addedNodes) as Element[])),
  ).observe(document, { childList: true, subtree: true });
  lookIn([document]);
}

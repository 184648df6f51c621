import { build } from './build.js';

/** How often the document is searched while it is being parsed. An observer would be told of every node, which costs more. */
const SEARCH_MS = 30;

/** Those of our tags that are among `nodes`, or inside them. */
function tagsIn(nodes: ParentNode[]): string[] {
  const names = new Set<string>();
  const note = (node: ParentNode): unknown => names.add((node as Element).localName);
  nodes.forEach((node) => {
    note(node);
    if (node.firstElementChild) node.querySelectorAll(build.tags.join()).forEach(note);
  });
  return build.tags.filter((tag) => names.has(tag));
}

const addedBy = (changes: MutationRecord[]): Element[] =>
  changes.flatMap((change) => Array.from(change.addedNodes) as Element[]);

/** Tells once of each of our tags in the page's HTML, and then of every one that is added. */
export function watchForTags(onFound: (tags: string[]) => void): void {
  let found: string[] = [];

  function tell(tags: string[]): void {
    if (tags.length > 0) onFound(tags);
  }

  function search(): void {
    const earlier = found;
    found = tagsIn([document]);
    tell(found.filter((tag) => !earlier.includes(tag)));
  }

  function observe(): void {
    search();
    const observer = new MutationObserver((changes) => tell(tagsIn(addedBy(changes))));
    observer.observe(document, { childList: true, subtree: true });
  }

  if (document.readyState !== 'loading') return observe();
  const searching = setInterval(search, SEARCH_MS);
  document.addEventListener('readystatechange', () => clearInterval(searching), { once: true });
  document.addEventListener('readystatechange', observe, { once: true });
}

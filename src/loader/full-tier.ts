import { library } from '../fallback/library.js';
import { fileOf } from './build.js';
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

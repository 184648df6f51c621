// lazy-parts.ts for the classic script. Each part is a file beside it, which leaves its exports on a global.
import type * as modules from './lazy-parts.js';

const SCRIPT_URL = (document.currentScript as HTMLScriptElement | null)?.src;

const addScript = (src: string): Promise<unknown> =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );

async function loadPart<Part>(name: string): Promise<Part> {
  const folder = new URL('.', SCRIPT_URL).href;
  const href = `${folder}turntable-${name}.min.js`;
  const parts = ((globalThis as { TurntableParts?: Record<string, unknown> }).TurntableParts ??= { folder });
  // `import()` passes Trusted Types, but only a script tag works from disk or from a host without CORS.
  if (!parts[name])
    await (href.startsWith('file:') ? addScript(href) : import(href).catch(() => addScript(href)));
  return parts[name] as Part;
}

export const loadReader: typeof modules.loadReader = () => loadPart('reader');
export const loadScratch: typeof modules.loadScratch = () => loadPart('scratch');

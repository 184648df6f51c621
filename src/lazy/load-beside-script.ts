// The build puts this in place of `import()` in the classic scripts. Each lazy file lies beside the script, and leaves
// its exports on a global.

const SCRIPT_URL = (document.currentScript as HTMLScriptElement | null)?.src;

/** The lazy files' exports by name, and the `folder` that they come from. */
type Loaded = Record<string, unknown>;

let failures = 0;

function addScript(src: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = src;
    script.onload = resolve;
    script.onerror = reject;
    document.head.append(script);
  });
}

/** `import()` passes Trusted Types, but only a script tag works from disk or from a host without CORS. */
const run = (url: string): Promise<unknown> =>
  url.startsWith('file:') ? addScript(url) : import(url).catch(() => addScript(url));

export async function loadBesideScript(name: string): Promise<unknown> {
  const shared = globalThis as { TurntableParts?: Loaded };
  // A file that was imported has no script element, but whoever loaded it has left the folder.
  const folder = new URL('.', SCRIPT_URL ?? (shared.TurntableParts?.folder as string)).href;
  const url = `${folder}turntable-${name}.min.js`;
  shared.TurntableParts ??= { folder };
  // A browser may remember that the import of a URL has failed. A fragment makes another URL of the same file.
  if (!shared.TurntableParts[name]) await run(failures > 0 ? `${url}#${failures}` : url).catch(() => {});
  if (shared.TurntableParts[name]) return shared.TurntableParts[name];
  failures++;
  throw new Error(`It has to be at ${url}`);
}

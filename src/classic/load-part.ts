// The build puts this in place of `import()` in the classic script. Each part is a file beside that script, which
// leaves its exports on a global.

const SCRIPT_URL = (document.currentScript as HTMLScriptElement | null)?.src;

/** The parts' exports by name, and the `folder` that they come from. */
type Parts = Record<string, unknown>;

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

export async function loadPart(name: string): Promise<unknown> {
  const shared = globalThis as { TurntableParts?: Parts };
  // A part that was imported has no script element, but whoever loaded it has left the folder.
  const folder = new URL('.', SCRIPT_URL ?? (shared.TurntableParts?.folder as string)).href;
  shared.TurntableParts ??= { folder };
  if (!shared.TurntableParts[name]) await run(`${folder}turntable-${name}.min.js`);
  return shared.TurntableParts[name];
}

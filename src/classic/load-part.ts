// The build puts this in place of `import()` in the classic script. Each part is a file beside that script, which
// leaves its exports on a global.

const SCRIPT_URL = (document.currentScript as HTMLScriptElement | null)?.src;

const addScript = (src: string): Promise<unknown> =>
  new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror })),
  );

export async function loadPart(name: string): Promise<unknown> {
  const folder = new URL('.', SCRIPT_URL).href;
  const href = `${folder}turntable-${name}.min.js`;
  const parts = ((globalThis as { TurntableParts?: Record<string, unknown> }).TurntableParts ??= { folder });
  // `import()` passes Trusted Types, but only a script tag works from disk or from a host without CORS.
  if (!parts[name])
    await (href.startsWith('file:') ? addScript(href) : import(href).catch(() => addScript(href)));
  return parts[name];
}

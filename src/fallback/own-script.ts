const scripts = document.getElementsByTagName('script');

/** Where there is no `currentScript`, the one that is running is the last that has been parsed. */
const script = (document.currentScript as HTMLScriptElement | null) ?? scripts[scripts.length - 1];

/** What lets our script run under a CSP, for what it adds to the page. */
export const NONCE = script.nonce ?? '';

/** The URL of a file in this script's folder. */
export const besideScript = (name: string): string =>
  script.src.replace(/[?#].*/, '').replace(/[^/]*$/, '') + name;

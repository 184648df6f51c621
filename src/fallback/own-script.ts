/** Without `currentScript`: the last that has one of our names, or else the last that has been parsed. */
function findScript(): HTMLScriptElement {
  const scripts = document.getElementsByTagName('script');
  for (let index = scripts.length - 1; index >= 0; index--) {
    if (/(^|\/)turntable(-basic\.min)?\.js/.test(scripts[index].src)) return scripts[index];
  }
  return scripts[scripts.length - 1];
}

export const ownScript = (document.currentScript as HTMLScriptElement | null) ?? findScript();

/** What lets our script run under a CSP, for what it adds to the page. */
export const NONCE = ownScript.nonce || ownScript.getAttribute('nonce') || '';

const FOLDER = ownScript.src.replace(/[?#].*/, '').replace(/[^/]*$/, '');

/** The URL of a file in this script's folder. */
export const besideScript = (name: string): string => FOLDER + name;

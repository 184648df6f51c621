import { besideScript, NONCE } from './own-script.js';

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(url: string): string };
}

/** Container queries are the newest thing that the elements cannot do without. Each engine had the rest before them. */
export const canRunFullElements = (): boolean =>
  !!window.customElements && !!window.CSS?.supports && CSS.supports('container-type', 'size');

/** The documented CSP allows only Lit's name for a policy. This one gives a single URL, and nobody else gets it. */
function asTrusted(url: string): string {
  const { trustedTypes } = window as { trustedTypes?: TrustedTypes };
  try {
    return trustedTypes?.createPolicy('lit-html', { createScriptURL: () => url }).createScriptURL(url) ?? url;
  } catch {
    return url;
  }
}

export function loadFullElements(onFailure: () => void): void {
  if (customElements.get('record-player')) return;
  const url = besideScript('turntable-elements.min.js');
  const script = document.createElement('script');
  script.nonce = NONCE;
  script.onerror = () => {
    console.warn(`turntable.js could not load ${url}, and draws the basic tier. Put that file beside it.`);
    onFailure();
  };
  script.src = asTrusted(url);
  document.head.appendChild(script);
}

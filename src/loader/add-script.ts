import { NONCE, ownScript } from '../fallback/own-script.js';

interface Policy {
  createScriptURL(url: string): string;
}

const { trustedTypes } = window as { trustedTypes?: { createPolicy(name: string, rules: Policy): Policy } };
const AS_IT_IS: Policy = { createScriptURL: (url) => url };

/** It trusts any URL, so it never leaves this module. */
let policy: Policy | undefined;

function createPolicy(): Policy {
  try {
    return trustedTypes ? trustedTypes.createPolicy('turntable-elements', AS_IT_IS) : AS_IT_IS;
  } catch {
    // A page that refuses the name may still take a string.
    return AS_IT_IS;
  }
}

/** Unlike `import()`, a script element works from disk and from a host without CORS. */
export function addScript(url: string): HTMLScriptElement {
  const script = document.createElement('script');
  const head = document.getElementsByTagName('head')[0];
  policy ??= createPolicy();
  if (NONCE) script.setAttribute('nonce', NONCE);
  if (ownScript.crossOrigin) script.crossOrigin = ownScript.crossOrigin;
  script.src = policy.createScriptURL(url);
  // IE6 can fail to append to a head that it is still parsing.
  return head.insertBefore(script, head.firstChild);
}

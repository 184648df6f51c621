// A bundler that does not split code leaves the worklet no file of its own, and a CSP may forbid its text. Then the whole
// bundle is loaded as the worklet. That stops at the first use of the DOM, so this module has to come before Lit.
if ('registerProcessor' in globalThis) void import('./turntable-worklet.js');

/** Where the bundle is, if it is a classic script. Those have no `import.meta`. */
export const classicBundleUrl = (globalThis.document?.currentScript as HTMLScriptElement | null)?.src;

import 'turntable-elements';
import 'turntable-elements/svelte';
import { hydrate, mount } from 'svelte';
import type { SvelteHTMLElements } from 'svelte/elements';
import App from './App.svelte';

// @ts-expect-error There is no such renderer.
export const wrong: SvelteHTMLElements['spin-record'] = { renderer: 'canvas' };

const target = document.getElementById('root')!;
(target.hasChildNodes() ? hydrate : mount)(App, { target });

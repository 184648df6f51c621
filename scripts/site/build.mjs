// `npm run site`, once the library is built: makes the music, and then site/ by eleventy.config.mjs.
import { rmSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';
import '../music/make.mjs';

// So that a deleted page is never served.
rmSync('site', { recursive: true, force: true });
await new Eleventy(undefined, undefined, { quietMode: true }).write();

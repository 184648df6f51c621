import { execSync } from 'node:child_process';
import { it } from 'node:test';

/** Mediabunny asks before it uses the first, and defines the second itself. */
const GUARDED_IN_MEDIABUNNY = 'ArrayBufferTransferToFixedLength,SymbolDispose';
const WITH_MEDIABUNNY = 'dist/turntable-reader.min.js,dist/esm/player/formats/mediabunny.js';

/** It throws, with the names of the features, if the browserslist in package.json does not have them all. */
const expectToFit = (options) =>
  execSync(`npx es-check checkBrowser --module --checkFeatures --noCache ${options}`);

it('the scripts and the modules use only the JavaScript that the oldest supported browsers have', () => {
  expectToFit(`--files "dist/**/*.js" --not ${WITH_MEDIABUNNY}`);
  expectToFit(`--files ${WITH_MEDIABUNNY} --ignore ${GUARDED_IN_MEDIABUNNY}`);
});

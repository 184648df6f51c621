// What keeps the classic scripts within their sizes. None of it touches the npm modules.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';

/**
 * Property names that are renamed. Never list one that is public, is looked up by a string, or passes between
 * a script and its lazy parts. Terser leaves alone any that the DOM has too.
 */
const INTERNAL_NAMES = `
  accepts acceptsInput audio deck defaultTag disc drawArtwork fade fader fault findStage findSurface follows handAngle
  hasUnit holdsStill hover internals letGo lockedGroove moveArm musicEnd musicStart nextAngle nextAt offer onEnd
  onGrab onMove onRelease onStart onTurn paint pickSpeed picture pictures place playNext press ramp rampAngle rampMs
  rampRpm reach reducedMotion report rest rotor rotorPart runningRate setLoop setRate setState sliderState slotted
  stage startAngle startRpm starts startsAt stepBy stepDegrees intervalMs surface turnDisc turnTo turned turns upright urlFor users
  velocityAt words held current motor paper hold moving measureLength learn note endedEarly reached details released wrapped ctor creationScope
  enableUpdating wasPaused holding atEnd postponed reveal invite startNode endNode _\\$[AEC].`;

const DECORATE_HELPER = /^var __decorate = [^]*?\n};\n/;

/** `tsc` writes its decorator helper into every file. This is the one case of it that we use, once. */
const shareDecorateHelper = () => ({
  name: 'share-decorate-helper',
  resolveId: (id) => (id === 'decorate' ? '\0decorate' : null),
  load: (id) =>
    id === '\0decorate'
      ? `export default (decorate, target, key) => {
          const descriptor = decorate(target, key, Object.getOwnPropertyDescriptor(target, key));
          if (descriptor) Object.defineProperty(target, key, descriptor);
        };`
      : null,
  transform: (code) =>
    code
      .replace(DECORATE_HELPER, "import __decorate from 'decorate';\n")
      .replace(
        /^__decorate\(\[([^]*?)\n\](, \w+\.prototype, "\w+"), (?:void 0|null)\)/gm,
        '__decorate($1$2)',
      ),
});

/** gzip looks back only 32 kB, so CSS packs better beside other CSS. */
const groupStyles = () => ({
  name: 'group-styles',
  transform(code, id) {
    if (id !== resolve('dist/esm/elements/index.js')) return null;
    const styles = readdirSync('dist/esm/elements', { recursive: true }).filter((file) =>
      file.endsWith('styles.js'),
    );
    return styles.map((file) => `import './${file.replaceAll('\\', '/')}';\n`).join('') + code;
  },
});

/** One keyword packs better than two, and `tsc` has already checked that constants stay so. */
const letForConst = () => ({
  name: 'let-for-const',
  transform: (code, id) => (id.includes('mediabunny') ? null : code.replace(/\bconst(?=[ {[])/g, 'let')),
});

/** Leaves out Lit's provisions for polyfills. Every browser that can run these scripts has the real things. */
const dropPolyfills = () => ({
  name: 'drop-polyfills',
  resolveId: (id) => (id === './css-tag.js' ? resolve('dist/esm/classic/css-tag.js') : null),
  transform: (code, id) =>
    /node_modules.@?lit/.test(id)
      ? code
          .replace(/\w\.(reactiveElement|litHtml)PolyfillSupport/, 'undefined')
          // The list of loaded versions serves only the warnings of Lit's development build.
          .replace(/\(\w\.(reactiveElement|litHtml)Versions\?\?=\[\]\)\.push\(.*?\)/, '0')
          .replace(/export\{CSSResult,.*?\}from/, 'export{css,unsafeCSS}from')
      : null,
});

export const shrinkInput = () => [shareDecorateHelper(), dropPolyfills(), groupStyles(), letForConst()];

/** Each minifier finds things that the other does not. */
export const shrinkOutput = (renameInternals) => [
  {
    name: 'esbuild',
    renderChunk: (code) => transformSync(code, { minify: true, legalComments: 'inline' }).code,
  },
  terser({
    ecma: 2022,
    compress: {
      passes: 3,
      keep_fargs: false,
      pure_getters: true,
      unsafe: true,
      unsafe_arrows: true,
      unsafe_methods: true,
    },
    mangle: {
      properties: renameInternals && {
        regex: new RegExp(`^(${INTERNAL_NAMES.trim().split(/\s+/).join('|')})$`),
      },
    },
    // ASCII, because a page that declares no encoding would misread the rest.
    format: { ascii_only: true, comments: /^! Includes/ },
  }),
];

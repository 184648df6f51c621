// The licences of the code that the scripts include.
import { readFileSync, writeFileSync } from 'node:fs';

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const LIBRARIES = {
  Lit: {
    packages: ['lit', 'lit-element', 'lit-html', '@lit/reactive-element'],
    holder: 'Google LLC',
    includedIn:
      'turntable-elements.min.js, turntable-player.min.js, turntable-deck.min.js and spin-record.min.js',
  },
  Mediabunny: {
    packages: ['mediabunny'],
    holder: 'Vanilagy and contributors',
    includedIn: 'turntable-reader.min.js and esm/player/formats/mediabunny.js',
  },
};

const readFrom = (name, file) => readFileSync(`node_modules/${name}/${file}`, 'utf8');
const manifestOf = (name) => JSON.parse(readFrom(name, 'package.json'));

/** The comment at the top of a script that includes `library`. */
export function bannerFor(library) {
  const { packages, holder } = LIBRARIES[library];
  const { version, license } = manifestOf(packages[0]);
  return `/*! Includes ${library} ${version}, ${license}, (c) ${holder}. See ${NOTICES_FILE} */`;
}

function sectionFor(name, includedIn) {
  const { version, license, repository } = manifestOf(name);
  return [
    '='.repeat(80),
    `${name} ${version} (${license})`,
    `Source: ${repository.url.replace(/^git\+|\.git$/g, '')}`,
    `Included, bundled but otherwise unchanged, in ${includedIn}`,
    '='.repeat(80),
    '',
    readFrom(name, 'LICENSE').trim(),
  ].join('\n');
}

export function writeNotices() {
  const sections = Object.values(LIBRARIES).flatMap(({ packages, includedIn }) =>
    packages.map((name) => sectionFor(name, includedIn)),
  );
  const intro = 'The files of turntable-elements include the following software.';
  writeFileSync(`dist/${NOTICES_FILE}`, `${[intro, ...sections].join('\n\n')}\n`);
}

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const SCRIPTS = [
  'spin-record.min.js',
  'turntable-deck.min.js',
  'turntable-player.min.js',
  'turntable-elements.min.js',
  'turntable.js',
  'turntable-basic.min.js',
];

const gzippedSize = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;

export const sizes = () =>
  console.table(Object.fromEntries(SCRIPTS.map((file) => [file, { 'bytes gzipped': gzippedSize(file) }])));

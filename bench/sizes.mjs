import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Gzipped bytes. They guard against accidents, such as a lazy part loading up front; never write tighter to meet one. */
export const SIZE_LIMITS = {
  'spin-record.min.js': 20_000,
  'turntable-deck.min.js': 30_000,
  'turntable-player.min.js': 55_000,
  'turntable-elements.min.js': 60_000,
  'turntable.js': 20_000,
  'legacy.js': 12_000,
};

export const gzippedSize = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** Gzipped bytes. */
export const SIZE_LIMITS = {
  'spin-record.min.js': 14_000,
  'turntable-elements.min.js': 32_000,
  'legacy.js': 6_000,
};

export const gzippedSize = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;

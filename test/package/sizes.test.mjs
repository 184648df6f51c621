import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gzippedSize, SIZE_LIMITS } from '../../bench/sizes.mjs';

for (const [file, limit] of Object.entries(SIZE_LIMITS)) {
  it(`${file} is at most ${limit} bytes gzipped`, () =>
    assert.ok(gzippedSize(file) <= limit, `It is ${gzippedSize(file)}`));
}

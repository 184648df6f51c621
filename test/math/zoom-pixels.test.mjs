import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { zoomPixels } from '../../dist/esm/math/index.js';

describe('zoomPixels', () => {
  it('makes each pixel a square, alpha and all, from a buffer at any offset', () => {
    const side = fc.integer({ min: 0, max: 9 });
    fc.assert(
      fc.property(
        side,
        side,
        fc.integer({ min: 1, max: 9 }),
        fc.nat(7),
        fc.uint8Array({ minLength: 340, maxLength: 340 }),
        (width, height, factor, offset, bytes) => {
          const data = bytes.subarray(offset, offset + 4 * width * height);
          const zoomed = zoomPixels({ data, width, height }, factor);
          const sourceByte = (index) => {
            const [x, y] = [(index >> 2) % zoomed.width, Math.floor((index >> 2) / zoomed.width)];
            return data[4 * (Math.floor(y / factor) * width + Math.floor(x / factor)) + (index % 4)];
          };
          expect([zoomed.width, zoomed.height, zoomed.data.length]).to.eql([
            width * factor,
            height * factor,
            data.length * factor ** 2,
          ]);
          return zoomed.data.every((byte, index) => byte === sourceByte(index));
        },
      ),
      { seed: 78, numRuns: 300 },
    );
  });

  it('writes into a buffer that it is given, if that fits', () => {
    const pixel = { data: Uint8Array.of(1, 2, 3, 4), width: 1, height: 1 };
    const into = new Uint8ClampedArray(16);
    expect(zoomPixels(pixel, 2, into).data).to.equal(into);
    expect(into.join('')).to.equal('1234'.repeat(4));
    expect(() => zoomPixels(pixel, 3, into)).to.throw(RangeError, /36 bytes/);
  });

  it('refuses a factor that is not whole, data of the wrong size and a huge output', () => {
    const pixel = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
    for (const factor of [0, 1.5, -2, NaN])
      expect(() => zoomPixels(pixel, factor)).to.throw(RangeError, /whole factor/);
    expect(() => zoomPixels({ data: pixel.data, width: 2, height: 1 }, 2)).to.throw(RangeError, /4 bytes/);
    expect(() => zoomPixels(pixel, 8193)).to.throw(RangeError, /at most 67108864 pixels/);
  });
});

import { describe, it } from 'node:test';
import { expect } from 'chai';
import { rehearse } from '../../dist/esm/player/engines/worklet/processor/rehearsal.js';
import { Turntable } from '../../dist/esm/player/engines/worklet/processor/turntable.js';

const { render } = Turntable.prototype;

describe('a rehearsal', () => {
  for (const outputRate of [8000, 44100, 48000, 192000]) {
    it(`makes sound in most of its renders at ${outputRate} Hz, since silence would compile nothing`, (test) => {
      const sounded = [];
      test.mock.method(Turntable.prototype, 'render', function listen(time, outputs) {
        const report = render.call(this, time, outputs);
        sounded.push(outputs.every((output) => output.some((sample) => sample > 0)));
        return report;
      });
      rehearse(outputRate);
      expect(sounded.filter(Boolean).length).to.be.above(sounded.length / 2);
    });
  }
});

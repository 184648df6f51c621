import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ValueModel } from '../../dist/esm/control/value-model.js';

/** A model that is always drawn at its target, with a count of its changes. */
function modelOf(settings) {
  const seen = { drawn: 0, changes: 0 };
  const model = new ValueModel(settings, {
    findDrawnAngle: () => seen.drawn,
    onChange: () => Object.assign(seen, { drawn: model.target, changes: seen.changes + 1 }),
  });
  return [model, seen];
}

describe('a value model', () => {
  it('tells of a value that is the same as before but lies at another angle', () => {
    const [model, seen] = modelOf({ options: 'a,b,c' });
    model.set({ angle: 10 }, 'script');
    assert.deepEqual([model.text, seen.drawn], ['b', 10]);
    model.set({ text: 'b' }, 'script');
    assert.deepEqual([model.text, seen.drawn, seen.changes], ['b', 0, 2]);
  });

  it('keeps an option by its name when the others change', () => {
    const settings = { options: 'a,b,c' };
    const [model] = modelOf(settings);
    model.setNumber(7, 'script');
    settings.options = 'c,d';
    assert.deepEqual([model.text, model.number, model.ends], ['c', 0, [0, 1]]);
  });

  it('counts whole turns with wrap, while its value starts again', () => {
    const [model] = modelOf({ wrap: true, valueMin: 0, valueMax: 4, valueStep: 1 });
    for (let step = 0; step < 9; step++) model.stepBy(1);
    assert.deepEqual([model.number, model.angle, model.target, model.setBy], [1, 90, 810, 'visitor']);
  });

  it('is within its ends, on a step, and at the angle of its value, whatever a visitor does', () => {
    const settings = fc.record({
      valueMin: fc.integer({ min: -50, max: 0 }),
      valueMax: fc.integer({ min: 5, max: 500 }),
      valueStep: fc.constantFrom(0.5, 1, 5),
      wrap: fc.boolean(),
    });
    const move = fc.oneof(
      fc.tuple(fc.constant('turnTo'), fc.double({ min: -2000, max: 2000, noNaN: true })),
      fc.tuple(fc.constant('stepBy'), fc.constantFrom(1, -1, 10, -10, Infinity, -Infinity)),
    );
    fc.assert(
      fc.property(settings, fc.array(move, { minLength: 1 }), (range, moves) => {
        const [model] = modelOf(range);
        model.setNumber(0, 'markup');
        for (const [method, amount] of moves) {
          model[method](amount);
          const share = (model.number - range.valueMin) / (range.valueMax - range.valueMin);
          assert.ok(share >= 0 && share <= 1);
          assert.equal((model.number - range.valueMin) % range.valueStep, 0);
          assert.ok(Math.abs(model.angle - (range.wrap ? 360 * share : 270 * share - 135)) < 1e-6);
        }
      }),
      { seed: 37, numRuns: 500 },
    );
  });
});

import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { angleAt, easedSwing, rpmAt } from '../../dist/esm/math/motion.js';

it('an eased swing has the speed that its angles imply, never overshoots, and comes to rest on its target', () =>
  fc.assert(
    fc.property(
      fc.integer({ min: -300, max: 300 }),
      fc.integer({ min: 1, max: 500 }),
      fc.integer({ min: 50, max: 3000 }),
      (rpm, target, ms) => {
        const motion = easedSwing(0, 0, rpm, target, ms);
        for (let time = 0; time < ms - 1; time += ms / 20) {
          expect((angleAt(motion, time + 0.001) - angleAt(motion, time)) / 0.000006).to.be.closeTo(
            rpmAt(motion, time),
            0.5,
          );
          expect(angleAt(motion, time)).to.be.at.most(target + 1e-9);
        }
        expect(angleAt(motion, ms - 0.001)).to.be.closeTo(target, 0.001);
        expect([angleAt(motion, ms), rpmAt(motion, ms)]).to.eql([target, 0]);
      },
    ),
    { seed: 17 },
  ));

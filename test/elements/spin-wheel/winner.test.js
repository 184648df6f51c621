// That the winner is the wedge under the marker, whatever happens on the way.
import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { seededRandom } from '../../../src/math/seeded-random.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, part, setTabHidden, useMotionPreference } from '../../support/dom.js';
import { expectAngle } from '../../support/geometry.js';
import { useStandIns } from '../../support/stand-ins.mjs';
import {
  announced,
  colourUnderMarker,
  directionOfPart,
  dragWheel,
  mountWheel,
  numbered,
  SPIN_MS,
  watch,
  wedgeUnderMarker,
} from '../../support/wheel.js';

const clock = useClock();
const setReduced = useMotionPreference();
const replace = useStandIns();
afterEach(() => setTabHidden(false));

describe('the pixels under the marker are the winner', () => {
  const moveAway = async (wheel) => {
    wheel.style.marginTop = '5000px';
    await settle();
  };
  const CASES = {
    'at the top': [''],
    'with the marker at 90°': ['marker="90"'],
    'with the marker at -137°': ['marker="-137"'],
    'anticlockwise, with the marker below': ['rpm="-70" marker="180"'],
    'at a low frame rate': ['fps="7"'],
    'with no speed and no time': ['rpm="0" spin-down="0s"'],
    'after a drag': ['interactive', (wheel) => dragWheel(clock, wheel, -250, 4000)],
    'on a second call in mid-spin': ['', (wheel) => (wheel.spin('red'), clock.advance(3500))],
    'off screen': ['', moveAway],
    'in a hidden tab': ['', () => setTabHidden(true)],
    'under reduced motion': ['', () => setReduced(true)],
    'off the page': ['', (wheel) => wheel.remove()],
  };
  for (const [name, [attributes, prepare]] of Object.entries(CASES)) {
    it(name, async () => {
      const wheel = await mountWheel(attributes);
      const parent = wheel.parentNode;
      await prepare?.(wheel);
      const results = listen(wheel, 'result');
      const spin = watch(wheel.spin('yellow'));
      await clock.advance(SPIN_MS);
      expect([spin.value, wheel.value, wheel.selectedIndex, announced(wheel)]).to.eql([
        'yellow',
        'yellow',
        3,
        'yellow',
      ]);
      expect(results.map(({ value, index }) => [value, index])).to.eql([['yellow', 3]]);
      setTabHidden(false);
      wheel.style.marginTop = '30px';
      if (!wheel.isConnected) parent.append(wheel);
      await settle();
      expectAngle(directionOfPart(wheel, part(wheel, 'marker')), wheel.marker, 0.5);
      expect(await colourUnderMarker(wheel)).to.equal('yellow');
    });
  }
});

describe('in a random run, each result is drawn well inside the wedge under the marker', () => {
  for (const seed of ['a', 'b', 'c', 'd', 'e', 'f']) {
    it(`with the seed ${seed}`, async () => {
      const random = seededRandom(seed);
      const pick = (list) => list[Math.floor(random() * list.length)];
      replace(crypto, 'getRandomValues', { value: (array) => array.map(() => random() * 2 ** 32) });
      const wheel = await mountWheel('interactive', numbered(8));
      let count = 8;
      const anyOption = () => pick(wheel.options);
      const later = (value) => new Promise((resolve) => setTimeout(resolve, random() * 2000, value));
      const spins = [];
      const spin = (winner) => spins.push({ winner, outcome: watch(wheel.spin(winner)) });
      const ACTIONS = [
        () => spin(),
        () => spin(anyOption().value),
        () => spin(later(anyOption().value)),
        () => part(wheel, 'hub').click(),
        () => dragWheel(clock, wheel, 600 * random() - 300, pick([200, 3000])),
        () => count++ < 24 && anyOption().after(new Option(`${count}`)),
        () => wheel.options.length > 2 && anyOption().remove(),
        () => wheel.append(anyOption()),
        () => anyOption().toggleAttribute('disabled'),
        () => anyOption().setAttribute('data-weight', pick([0.5, 1, 3])),
        () => wheel.replaceChildren(...wheel.options.map((option) => option.cloneNode(true))),
        () => change(wheel, { marker: 360 * random(), rpm: pick([-200, -40, 90]) }),
        () => setTabHidden(random() < 0.3),
        () => setReduced(random() < 0.3),
        () => clock.block(3000 * random()),
      ];
      const seen = [];
      wheel.addEventListener('result', async ({ value, index }) => {
        await wheel.updateComplete;
        clock.showAnimations();
        const { disabled, text } = wheel.options[index];
        // No wedge here is under 2.5°.
        const drawn = [-0.4, 0, 0.4].map((aside) => wedgeUnderMarker(wheel, aside));
        seen.push({ value, disabled, others: [text, wheel.value, announced(wheel), ...drawn] });
      });
      for (let turn = 0; turn < 120; turn++) {
        await pick(ACTIONS)();
        await clock.advance(pick([0, 10, 300, 2500]));
      }
      await clock.advance(3 * SPIN_MS);
      expect(seen.length).to.be.above(3);
      for (const { value, disabled, others } of seen)
        expect([disabled, ...new Set(others)]).to.eql([false, value]);
      for (const { winner, outcome } of spins) {
        if (outcome.error) expect(outcome.error.name).to.be.oneOf(['AbortError', 'RangeError']);
        else if (winner) expect(outcome.value).to.equal(await winner);
        else expect(seen.map(({ value }) => value)).to.include(outcome.value);
      }
    });
  }
});

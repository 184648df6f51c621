import { expect } from '@open-wc/testing';
import '../../../src/elements/index.ts';
import { settle, useClock } from '../../support/clock.js';
import { change, listen, part, typesOf, useMotionPreference, warnings } from '../../support/dom.js';
import { expectAngle } from '../../support/geometry.js';
import {
  allParts,
  announced,
  faceOf,
  mountWheel,
  numbered,
  SPIN_MS,
  turnOf,
  watch,
  wedgeUnderMarker,
} from '../../support/wheel.js';

const clock = useClock();
const setReduced = useMotionPreference();

const valuesOf = (events) => events.map(({ value }) => value);
const after = (ms, act) => new Promise((resolve) => setTimeout(resolve, ms)).then(act);

describe('spin()', () => {
  it('starts at rpm, only ever slows, and takes at least spin-down', async () => {
    const wheel = await mountWheel('rpm="-60" spin-down="5s"');
    const spin = watch(wheel.spin());
    const turns = [];
    for (let last = 0; !spin.value; last = turnOf(faceOf(wheel))) {
      await clock.advance(100);
      turns.push((last - turnOf(faceOf(wheel)) + 720.001) % 360);
    }
    expect(turns[0]).to.be.closeTo(36, 0.5);
    expect(turns).to.eql([...turns].sort((a, b) => b - a));
    expect(turns.length).to.be.within(50, 71);
    expect(wheel.spinning).to.equal(false);
  });

  it('needs no script to get there', async () => {
    const wheel = await mountWheel('rpm="60" spin-down="20s"');
    wheel.spin('blue');
    await clock.advance(0);
    const angleAfter = (ms) => (clock.showAnimations(performance.now() + ms), turnOf(faceOf(wheel)));
    expect((angleAfter(15_100) - angleAfter(15_000) + 360) % 360).to.be.within(8, 12);
    angleAfter(23_000);
    expect(wedgeUnderMarker(wheel)).to.equal('blue');
  });

  it('works straight after createElement(), and takes a number for a value', async () => {
    const wheel = document.createElement('spin-wheel');
    wheel.append(new Option('One', '1'), new Option('Two', '2'));
    const spin = watch(wheel.spin(2));
    await clock.advance(SPIN_MS);
    expect(spin).to.eql({ value: '2' });
  });

  it('gives way to a later call, with one result', async () => {
    const wheel = await mountWheel();
    const results = listen(wheel, 'result');
    const first = watch(wheel.spin(after(1000, () => 'red')));
    // No error is reported for one that nobody waits for.
    wheel.spin('cyan');
    const last = watch(wheel.spin('blue'));
    await clock.advance(2 * SPIN_MS);
    expect([first.error.name, last.value, valuesOf(results)]).to.eql(['AbortError', 'blue', ['blue']]);
  });

  for (const [options, winner, message] of [
    ['', undefined, 'has no option.'],
    ['', Promise.resolve('A'), 'has no option.'],
    ['<option>A', 'a', 'has no option with the value "a".'],
    ['<option>A', null, 'has no option with the value "null".'],
    [
      '<option disabled>A<option>B',
      'A',
      'every option with the value "A" is disabled, hidden or of weight 0.',
    ],
    [
      '<option hidden>A<option data-weight="0">B<optgroup disabled><option>C',
      undefined,
      'every option is disabled',
    ],
    [numbered(1001), undefined, 'takes at most 1,000 options, and has 1,001.'],
  ]) {
    it(`rejects at once: ${message}`, async () => {
      const wheel = await mountWheel('', options);
      const spin = watch(wheel.spin(winner));
      await clock.advance(0);
      expect(spin.error).to.be.instanceOf(RangeError);
      expect(spin.error.message).to.include(message);
      expect([wheel.spinning, clock.animations]).to.eql([false, []]);
    });
  }

  it('with a bad value leaves the running spin alone', async () => {
    const wheel = await mountWheel();
    const [good, bad] = [watch(wheel.spin('red')), watch(wheel.spin('mauve'))];
    await clock.advance(SPIN_MS);
    expect([good.value, bad.error.name]).to.eql(['red', 'RangeError']);
  });

  it('works with 1,000 options, and refuses one more until it has gone', async () => {
    const wheel = await mountWheel('spin-down="0.2s"', numbered(1000));
    const spin = watch(wheel.spin('777'));
    await clock.advance(SPIN_MS);
    expect([spin.value, wedgeUnderMarker(wheel)]).to.eql(['777', '777']);
    wheel.append(new Option('More'));
    await settle();
    expect([allParts(wheel, 'wedge').length, wheel.value, wheel.selectedIndex]).to.eql([0, '', -1]);
    expect(warnings).to.eql(['<spin-wheel> takes at most 1,000 options, and has 1,001.']);
    wheel.lastChild.remove();
    expect(wheel.value).to.equal('0');
  });
});

describe('spin(promise)', () => {
  it('turns at full speed until the answer, and lands there', async () => {
    const wheel = await mountWheel('rpm="60"');
    const spin = watch(wheel.spin(after(20_000, () => 'cyan')));
    await clock.advance(19_250);
    expectAngle(turnOf(faceOf(wheel)), 90);
    await clock.advance(1000 + SPIN_MS);
    expect([spin.value, wedgeUnderMarker(wheel)]).to.eql(['cyan', 'cyan']);
  });

  for (const [what, answer, message] of [
    ['fails', () => Promise.reject(new Error('Offline')), 'Offline'],
    ['names no option', () => 'mauve', 'no option with the value "mauve"'],
    ['names nothing', () => undefined, 'no option with the value "undefined"'],
  ]) {
    it(`stops with no result, and rejects, if that ${what}`, async () => {
      const wheel = await mountWheel();
      const results = listen(wheel, 'result');
      const spin = watch(wheel.spin(after(1000, answer)));
      await clock.advance(2200);
      expect(spin.error.message).to.include(message);
      expect([results, announced(wheel), wheel.spinning, clock.pendingTimers]).to.eql([[], '', false, 0]);
    });
  }

  it('stands still under reduced motion, and then jumps with one step', async () => {
    const wheel = await mountWheel();
    await setReduced(true);
    const events = listen(wheel, 'step', 'result');
    wheel.spin(after(1000, () => 'blue'));
    await clock.advance(999);
    expect([turnOf(faceOf(wheel)), clock.animations]).to.eql([0, []]);
    await clock.advance(10);
    expect([typesOf(events), valuesOf(events)].flat()).to.eql(['step', 'result', 'blue', 'blue']);
  });
});

describe('a change in mid-spin', () => {
  const optionOf = (wheel, name) => wheel.options.find(({ value }) => value === name);

  it('to other options leaves the motion and the winner as they are', async () => {
    const wheel = await mountWheel();
    const spin = watch(wheel.spin('blue'));
    await clock.advance(3900);
    const rest = faceOf(wheel).style.transform;
    optionOf(wheel, 'red').remove();
    wheel.prepend(new Option('A'), new Option('B'), new Option('C'));
    await clock.advance(1500);
    expect([spin.value, wedgeUnderMarker(wheel), faceOf(wheel).style.transform]).to.eql([
      'blue',
      'blue',
      rest,
    ]);
  });

  for (const [what, spoil] of Object.entries({
    removed: (option) => option.remove(),
    disabled: (option) => (option.disabled = true),
    renamed: (option) => (option.text = 'navy'),
  })) {
    it(`rejects if the winner that was named is ${what}`, async () => {
      const wheel = await mountWheel();
      const results = listen(wheel, 'result');
      const spin = watch(wheel.spin('blue'));
      await clock.advance(3000);
      spoil(optionOf(wheel, 'blue'));
      await clock.advance(SPIN_MS);
      expect([spin.error.name, results]).to.eql(['RangeError', []]);
    });
  }

  it('that renames every option, in new elements, does not put off the end', async () => {
    const wheel = await mountWheel('', numbered(3));
    const spin = watch(wheel.spin());
    for (let second = 0; second < 6; second++) {
      wheel.replaceChildren(...[...'ABC'].map((name) => new Option(`${name} ${Math.min(second, 3)}`)));
      await clock.advance(1000);
    }
    expect(spin.value).to.equal(wedgeUnderMarker(wheel));
  });

  it('draws again if the winner goes, even at the last step', async () => {
    const wheel = await mountWheel('', '<option disabled>A<option>B');
    await setReduced(true);
    const spin = watch(wheel.spin(after(10, () => 'B')));
    wheel.addEventListener('step', () => wheel.replaceChildren(new Option('C')), { once: true });
    await clock.advance(SPIN_MS);
    expect(spin.error.name).to.equal('RangeError');
    await setReduced(false);
    const again = watch(wheel.spin());
    await clock.advance(3900);
    wheel.options[0].disabled = true;
    wheel.append(new Option('D'));
    await clock.advance(SPIN_MS);
    expect([again.value, wedgeUnderMarker(wheel)]).to.eql(['D', 'D']);
  });
});

it('a draw that removes each winner gives every option once', async () => {
  const wheel = await mountWheel();
  const winners = [];
  (async () => {
    while (wheel.options.length > 0) {
      winners.push(await wheel.spin());
      wheel.options[wheel.selectedIndex].remove();
    }
  })();
  await clock.advance(5 * SPIN_MS);
  expect(winners).to.have.members(['red', 'lime', 'blue', 'yellow', 'cyan']);
  expect(announced(wheel)).to.equal(winners.at(-1));
});

describe('step', () => {
  for (const [rpm, expected] of [
    [60, ['cyan', 'yellow', 'blue', 'lime', 'red']],
    [-60, ['lime', 'blue', 'yellow', 'cyan', 'red']],
  ]) {
    it(`fires as each wedge comes under the marker, at ${rpm} rpm`, async () => {
      const wheel = await mountWheel(`rpm="${rpm}"`);
      const start = performance.now();
      const seen = [];
      wheel.addEventListener('step', ({ value }) => seen.push({ value, ms: performance.now() - start }));
      wheel.spin(new Promise(() => {}));
      await clock.advance(1000);
      expect(valuesOf(seen)).to.eql(expected);
      seen.forEach(({ ms }, index) => expect(ms).to.be.closeTo(102 + 200 * index, 3));
      // The one for the next step, and no frame.
      expect(clock.pendingTimers).to.equal(1);
    });
  }

  it('misses none of many on a busy page, and ends with the winner', async () => {
    const wheel = await mountWheel('rpm="-90"', numbered(300));
    const events = listen(wheel, 'step', 'result');
    wheel.spin('42');
    await clock.advance(500);
    await clock.block(2000);
    await clock.block(SPIN_MS);
    expect(events.pop().type).to.equal('result');
    expect(events.map(({ index }) => index)).to.eql(events.map((_, index) => (index + 1) % 300));
    expect(events).to.have.length(942);
  });

  it('comes with a flick of the marker, the way that the wheel goes', async () => {
    const wheel = await mountWheel('rpm="30"');
    wheel.spin(new Promise(() => {}));
    await clock.advance(0);
    const turnAfter = (ms) => (clock.showAnimations(performance.now() + ms), turnOf(part(wheel, 'marker')));
    expect([100, 200, 400, 600, 4200].map((ms) => Math.round(turnAfter(ms)) + 0)).to.eql([
      0, -24, 0, -24, -24,
    ]);
  });
});

describe('value and selectedIndex', () => {
  it('turn the wheel when they are set, with no result', async () => {
    const wheel = await mountWheel('', '<option hidden>A<option value="b">B<option>C<option>D');
    const events = listen(wheel, 'step', 'result');
    expect([wheel.value, wheel.selectedIndex]).to.eql(['b', 1]);
    await change(wheel, { value: 'D' });
    expect([wheel.selectedIndex, wedgeUnderMarker(wheel)]).to.eql([3, 'D']);
    await change(wheel, { selectedIndex: 2, value: 'A' });
    expect([wedgeUnderMarker(wheel), typesOf(events)]).to.eql(['C', ['step', 'step']]);
    expect(warnings).to.eql(['<spin-wheel> ignored value="A". No wedge has it.']);
  });

  it('cannot steer a spin', async () => {
    const wheel = await mountWheel();
    const spin = watch(wheel.spin('blue'));
    await clock.advance(1000);
    wheel.value = 'yellow';
    await clock.advance(SPIN_MS);
    expect([spin.value, wedgeUnderMarker(wheel)]).to.eql(['blue', 'blue']);
  });
});

import { expect } from '@open-wc/testing';
import * as classes from '../../src/elements/classes.ts';
import { settle, until } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { drawnAngle, expectAngle } from '../support/geometry.js';

/** Counts the observers, and the listeners on things that outlive an element, that are still in place. */
function trackLeftovers() {
  const live = new Set();
  const restores = [];
  const spy = (prototype, name, note) => {
    const original = prototype[name];
    restores.push(() => (prototype[name] = original));
    prototype[name] = function (...args) {
      note(this ?? window, ...args);
      return original.apply(this, args);
    };
  };
  for (const { prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    spy(prototype, 'observe', (observer) => live.add(observer));
    spy(prototype, 'disconnect', (observer) => live.delete(observer));
  }
  spy(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
    if (target !== window && target !== document && !(target instanceof MediaQueryList)) return;
    live.add(listener);
    options?.signal?.addEventListener('abort', () => live.delete(listener));
  });
  spy(EventTarget.prototype, 'removeEventListener', (target, type, listener) => live.delete(listener));
  return { live, restore: () => restores.forEach((restore) => restore()) };
}

/** In its own shadow root, and in those of the elements there. */
const animationsIn = ({ shadowRoot }) =>
  shadowRoot
    ? [...shadowRoot.getAnimations(), ...[...shadowRoot.querySelectorAll('*')].flatMap(animationsIn)]
    : [];

describe('defining', () => {
  it('keeps properties that were set beforehand', async () => {
    const record = await mount('<spin-record rpm="78"></spin-record>');
    Object.assign(record, { rpm: '45', paused: true, angle: 90 });
    classes.SpinRecord.define();
    await settle();
    expect([record.rpm, record.paused]).to.eql([45, true]);
    expectAngle(drawnAngle(record), 90);
  });

  it('can be repeated, and can take another tag', async () => {
    classes.SpinRecord.define();
    classes.SpinRecord.define();
    classes.SpinRecord.define('my-record');
    const record = await mount('<my-record paused angle="30"></my-record>');
    expectAngle(drawnAngle(record), 30);
  });
});

describe('coming and going', () => {
  before(() => Object.values(classes).forEach((exported) => exported.define?.()));

  const MOVING = [
    '<spin-record interactive></spin-record>',
    '<record-player src="/media/tone-60.wav" label="Tone" pitch="2" autoplay tracklist remember="a"></record-player>',
    '<record-deck playing duration="60"></record-deck>',
  ];
  const OTHERS = [
    '<spin-record renderer="frames"></spin-record>',
    '<pivot-arm interactive renderer="matrix-filter"></pivot-arm>',
    '<pivot-dial interactive ticks="auto"></pivot-dial>',
    '<spin-photos interactive src="/test/support/dot.svg?{1..9}"></spin-photos>',
    '<spin-wheel interactive><option>A<option>B</spin-wheel>',
    '<record-player src="/media/tone-6.wav" label="Tone"></record-player>',
    '<spin-record play-on="hover"></spin-record>',
    '<record-sleeve src="/media/tone-6.wav"></record-sleeve>',
    '<affine-box fit renderer="matrix-filter" transform="rotate(30deg)">Text</affine-box>',
    '<pixel-zoom></pixel-zoom>',
  ];
  for (const markup of [...MOVING, ...OTHERS]) {
    it(`leaves nothing behind: ${markup}`, async () => {
      const { live, restore } = trackLeftovers();
      try {
        const element = await mount(markup);
        if (element.autoplay) await until(() => element.duration && animationsIn(element).length);
        const animations = animationsIn(element);
        if (MOVING.includes(markup)) expect(animations).to.not.eql([]);
        const hurried = element.parentNode.appendChild(element.cloneNode(true));
        hurried.remove();
        element.remove();
        await hurried.updateComplete;
        await settle();
        expect([...live]).to.eql([]);
        expect(animations.filter(({ playState }) => playState !== 'idle')).to.eql([]);
      } finally {
        restore();
      }
    });
  }
});

import { expect } from '@open-wc/testing';
import '../../src/elements/index.ts';
import { settle, until } from '../support/clock.js';
import { mount } from '../support/dom.js';

describe('an element that is moved into a frame', () => {
  it('keeps its looks, and its angle', async () => {
    const page = await mount(`<div><iframe srcdoc="<!doctype html><body>" width="700"></iframe>
      <record-player></record-player><pivot-arm src="/demo/images/arm.gif"></pivot-arm><spin-record rpm="1"></spin-record></div>`);
    const [frame, ...elements] = page.children;
    const sizes = () =>
      [
        ...elements,
        elements[0].shadowRoot.querySelector('spin-record').shadowRoot.querySelector('.face'),
      ].map((each) => [each.offsetWidth, each.offsetHeight]);
    await until(
      () =>
        frame.contentDocument.URL === 'about:srcdoc' &&
        frame.contentDocument.body &&
        elements[1].offsetHeight === 180,
    );
    const before = sizes();
    frame.height = 850;
    frame.style.cssText = 'position: fixed; top: 0';
    frame.contentDocument.body.append(...elements.toReversed());
    await settle();
    expect(sizes()).to.eql(before);
    const record = elements[2];
    const face = record.shadowRoot.querySelector('.face');
    await until(() => face.getAnimations().length, 'the frame to find it in view');
    // However long the next frame takes, its angle lies between these two readings.
    const earlier = record.angle;
    await new Promise((resolve) => frame.contentWindow.requestAnimationFrame(resolve));
    const { a, b } = new DOMMatrix(getComputedStyle(face).transform);
    expect((Math.atan2(b, a) * 180) / Math.PI).to.be.within(earlier - 1, record.angle + 1);
  });
});

import { settle, until } from './clock.js';

const frames = new Map();

afterEach(() => {
  for (const frame of frames.values()) {
    frame.contentDocument.body.replaceChildren();
    frame.hidden = true;
  }
});

/** Loaded once for a file of tests, since that takes long. */
async function frameOf(page) {
  if (!frames.has(page)) {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frames.set(page, frame);
    frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
    frame.src = `/test/support/${page}`;
    await until(() => frame.contentWindow.customElements?.get('spin-record'), 'the elements');
  }
  return frames.get(page);
}

/** Like `mount`, on a page of its own in a frame over the viewport. */
const mountInFrame =
  (page, expectedMode) =>
  async (markup, selector = '*') => {
    const frame = await frameOf(page);
    frame.hidden = false;
    const { body, compatMode } = frame.contentDocument;
    if (compatMode !== expectedMode) throw new Error(`${page} is in ${compatMode} mode`);
    const wrapper = body.appendChild(frame.contentDocument.createElement('div'));
    wrapper.innerHTML = markup;
    await settle();
    return wrapper.querySelector(selector);
  };

export const mountInStandardsMode = mountInFrame('doctype.html', 'CSS1Compat');
export const mountInQuirksMode = mountInFrame('no-doctype.html', 'BackCompat');

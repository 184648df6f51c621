import { settle } from './clock.js';

const frames = new Map();

afterEach(() => {
  for (const { frame } of frames.values()) {
    frame.contentDocument.body?.replaceChildren();
    frame.hidden = true;
  }
});

function openFrame(page) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0';
  frame.src = `/test/support/${page}`;
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  document.body.append(frame);
  return { frame, loaded };
}

/** Loaded once for a file of tests, since it asks for every source file. */
async function frameOf(page) {
  if (!frames.has(page)) frames.set(page, openFrame(page));
  const { frame, loaded } = frames.get(page);
  await loaded;
  if (!frame.contentWindow.customElements.get('spin-record')) throw new Error(`${page} loaded no elements`);
  return frame;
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

import { each, listen } from '../dom.js';
import { addBox, empty, styleOf } from './boxes.js';
import { borrowPageSheet, CONTENT_CLASS, stylePage, styleShadowRoot } from './host-styles.js';

const FRAME_CLASS = 'turntable-frame';

/** What we put inside one of the page's tags: in a shadow root, or without those among its children. */
export interface Shell {
  /** Holds all that we draw. */
  frame: HTMLElement;
  /** A child of the frame, which shows the page's own content. */
  content: HTMLElement;
  /** The parent of the page's own content, once any that is new has been taken in. */
  gather(): HTMLElement;
}

function addFrame(parent: Node): Omit<Shell, 'gather'> {
  // In old IE `zoom` gives it layout, which offsets need.
  const frame = addBox(parent, 'span', 'position:relative;zoom:1');
  const content = addBox(frame, 'span', '');
  frame.className = FRAME_CLASS;
  content.className = CONTENT_CLASS;
  return { frame, content };
}

function shadowShell(host: HTMLElement, tag: string): Shell {
  const root = host.attachShadow({ mode: 'open' });
  styleShadowRoot(root, tag);
  const { frame, content } = addFrame(root);
  content.appendChild(document.createElement('slot'));
  return { frame, content, gather: () => host };
}

/** A clone, or markup that was read and written back, comes with a frame that nothing moves. */
function unwrap(host: HTMLElement): void {
  const stale = host.firstChild as HTMLElement | null;
  if (stale?.className !== FRAME_CLASS) return;
  const content = stale.firstChild!;
  while (content.firstChild) host.insertBefore(content.firstChild, stale);
  host.removeChild(stale);
}

/** Frameworks ask the tag to move a child that is now ours. */
function forwardMoves(host: HTMLElement, content: HTMLElement): void {
  // Old IE's methods cannot be called on another element.
  if (!window.addEventListener) return;
  const { insertBefore, removeChild, replaceChild } = content;
  const parentOf = (child: Node | null): Node => (child?.parentNode === content ? content : host);
  /* eslint-disable no-restricted-syntax -- Not reached in old IE. */
  host.insertBefore = (node, child) => insertBefore.call(parentOf(child), node, child) as typeof node;
  host.removeChild = (child) => removeChild.call(parentOf(child), child) as typeof child;
  host.replaceChild = (node, child) => replaceChild.call(parentOf(child), node, child) as typeof child;
  /* eslint-enable no-restricted-syntax */
}

function lightShell(host: HTMLElement): Shell {
  stylePage();
  unwrap(host);
  const { frame, content } = addFrame(host);
  forwardMoves(host, content);
  function gather(): HTMLElement {
    // The page has replaced all of the children.
    if (frame.parentNode !== host) {
      empty(content);
      host.appendChild(frame);
    }
    while (frame.previousSibling) content.insertBefore(frame.previousSibling, content.firstChild);
    while (frame.nextSibling) content.appendChild(frame.nextSibling);
    return content;
  }
  return { frame, content, gather };
}

/** For where a CSP has refused ours. */
function standInForStyleSheet(host: HTMLElement, tag: string): void {
  borrowPageSheet();
  if (styleOf(host)?.display !== 'inline') return;
  host.style.display = tag === 'record-player' ? 'block' : 'inline-block';
  if (styleOf(host).verticalAlign === 'baseline') host.style.verticalAlign = 'middle';
}

function onceLoaded(action: () => void): void {
  const stop = listen(window, 'load', () => {
    stop();
    action();
  });
}

export function createShell(host: HTMLElement, tag: string): Shell {
  const shell = 'attachShadow' in document.documentElement ? shadowShell(host, tag) : lightShell(host);
  const makeBox = (): void => standInForStyleSheet(host, tag);
  // Until the page's own sheets have come, a browser may apply none.
  if (document.readyState === 'complete') makeBox();
  else onceLoaded(makeBox);
  return shell;
}

/** The elements, and the text that is more than white space. */
export function contentOf(parent: Node): Node[] {
  const nodes: Node[] = [];
  each(parent.childNodes, (node) => {
    // Old IE's comments claim to be elements named "!".
    const isElement = node.nodeType === 1 && node.nodeName !== '!';
    if (isElement || (node.nodeType === 3 && /\S/.test(node.nodeValue!))) nodes.push(node);
  });
  return nodes;
}

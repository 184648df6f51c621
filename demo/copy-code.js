// Gives the <pre> inside it a button that copies it. With `example`, it adds what a blank page would lack.
import { pasteable } from './pasteable.js';

const CONFIRMATION_MS = 1500;

class CopyCode extends HTMLElement {
  #button = Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: 'Copy',
    ariaLive: 'polite',
    onclick: () => this.#copy(),
  });

  connectedCallback() {
    this.prepend(this.#button);
  }

  async #copy() {
    const code = this.querySelector('pre');
    const text = this.hasAttribute('example') ? pasteable(code.textContent) : code.textContent;
    try {
      await navigator.clipboard.writeText(text);
      this.#button.textContent = 'Copied';
      setTimeout(() => (this.#button.textContent = 'Copy'), CONFIRMATION_MS);
    } catch {
      // Without the clipboard, the keyboard can still copy a selection.
      if (text !== code.textContent) code.textContent = text;
      this.removeAttribute('example');
      code.hidden = false;
      getSelection().selectAllChildren(code);
    }
  }
}

customElements.define('copy-code', CopyCode);

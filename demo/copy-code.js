// Gives the <pre> inside it a button that copies it.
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
    try {
      await navigator.clipboard.writeText(code.textContent);
      this.#button.textContent = 'Copied';
      setTimeout(() => (this.#button.textContent = 'Copy'), CONFIRMATION_MS);
    } catch {
      // Without the clipboard, the keyboard can still copy a selection.
      code.hidden = false;
      getSelection().selectAllChildren(code);
    }
  }
}

customElements.define('copy-code', CopyCode);

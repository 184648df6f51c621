// What every page of the demo has: the navigation, and code with a button that copies it.
const PAGES = {
  'index.html': 'Player',
  'now-playing.html': 'Now playing',
  'elements.html': 'Record and arm',
  'hands-on.html': 'Hands on',
  'renderers.html': 'Renderers',
  'lab.html': 'Lab',
  'legacy.html': 'Old browsers',
};

const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const here = location.pathname.split('/').pop() || 'index.html';

document
  .querySelector('nav')
  .append(
    create('strong', { textContent: 'turntable-elements' }),
    ...Object.entries(PAGES).map(([href, textContent]) =>
      create('a', { href, textContent, ariaCurrent: href === here ? 'page' : null }),
    ),
  );

customElements.define(
  'copy-code',
  class extends HTMLElement {
    connectedCallback() {
      if (this.querySelector('button')) return;
      const button = this.appendChild(create('button', { type: 'button', textContent: 'Copy' }));
      button.onclick = async () => {
        const code = this.querySelector('pre');
        try {
          await navigator.clipboard.writeText(code.textContent);
          button.textContent = 'Copied';
          setTimeout(() => (button.textContent = 'Copy'), 1500);
        } catch {
          // Without the clipboard, the keyboard can still copy a selection.
          getSelection().selectAllChildren(code);
        }
      };
    }
  },
);

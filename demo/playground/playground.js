import { pasteable } from '../pasteable.js';
import { createField, FIELDS } from './fields.js';
import { Markup } from './markup.js';

const RECORD = '<spin-record id="disc"></spin-record>';

/** By tag. The elements say what they refuse in the console, where a visitor would not look. */
const warningListeners = new Map();
const { warn } = console;
console.warn = (message, ...rest) => {
  warn(message, ...rest);
  warningListeners.get(/^<([\w-]+)>/.exec(message)?.[1])?.(message);
};

/** An arm follows a record only if it has both `for` and `progress`. */
function keepOnRecord(markup, name, text) {
  if (name === 'progress') markup.set('for', 'disc');
  if (name === 'for') markup.set('progress', text && '0.3');
}

function setUp(playground) {
  const markup = new Markup(playground.querySelector('template'));
  const { element, tag } = markup;
  const [form, warning, code] = ['form', '.warning', 'pre'].map((each) => playground.querySelector(each));
  const record = playground.querySelector('#disc');

  /** `edited` keeps what is being typed into it. */
  function show(edited) {
    for (const field of [...form.elements].filter((each) => each !== edited && !each.ariaInvalid)) {
      const text = tag.getAttribute(field.name);
      if (field.type === 'checkbox') field.checked = text !== null;
      else field.value = text ?? field.defaultValue ?? field.options[0].value;
    }
    if (record) record.hidden = !tag.hasAttribute('for');
    code.textContent = pasteable(tag.hasAttribute('for') ? `${RECORD}\n${markup}` : `${markup}`);
  }

  for (const [name, kind] of Object.entries(FIELDS[element.localName]))
    form.appendChild(document.createElement('label')).append(name, createField(name, kind));

  form.oninput = ({ target: field }) => {
    const isSet = field.type === 'checkbox' ? field.checked : field.value && field.selectedIndex !== 0;
    const text = field.type === 'checkbox' ? '' : field.value;
    field.ariaInvalid = null;
    warning.textContent = '';
    markup.set(field.name, isSet ? text : null);
    keepOnRecord(markup, field.name, isSet ? text : null);
    show(field);
  };

  warningListeners.set(element.localName, async (message) => {
    warning.textContent = message;
    const refused = form.elements.namedItem(/(?:ignored|in place of) ([\w-]+)="/.exec(message)?.[1]);
    if (!refused) return;
    refused.ariaInvalid = 'true';
    await element.updateComplete;
    markup.set(refused.name, null);
    show();
  });

  // A flick comes to rest further on than where it was let go.
  for (const type of 'paused' in element ? ['change', 'settle'] : ['change']) {
    element.addEventListener(type, () => {
      markup.notePosition();
      show();
    });
  }
  new MutationObserver(() => {
    markup.note('paused', element.getAttribute('paused'));
    show();
  }).observe(element, { attributeFilter: ['paused'] });
  show();
}

document.querySelectorAll('.playground').forEach(setUp);

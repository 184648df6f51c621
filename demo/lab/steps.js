import { compose, rotate, scale, skew, translate } from '../math/index.js';
import { asRows, FORMS } from './forms.js';

const KINDS = {
  translate: { build: translate, names: ['x', 'y'], defaults: [40, 20] },
  scale: { build: scale, names: ['x', 'y'], defaults: [1.5, 1.5] },
  shear: { build: skew, names: ['x degrees', 'y degrees'], defaults: [20, 0] },
  rotate: { build: rotate, names: ['degrees'], defaults: [30] },
};

const byId = (id) => document.getElementById(id);
const list = byId('steps');
/** How many of the steps have acted. */
let walked = 0;

const matrixOf = (item) =>
  KINDS[item.dataset.kind].build(
    ...[...item.querySelectorAll('input')].map((input) => input.valueAsNumber || 0),
  );

function show() {
  const items = [...list.children];
  const matrices = items.map(matrixOf);
  walked = Math.max(0, Math.min(items.length, walked));
  // The step that acts first stands last in a CSS list.
  const product = compose(...matrices.slice(0, walked).reverse());
  items.forEach((item, index) => {
    item.classList.toggle('done', index < walked);
    item.querySelector('.matrix').textContent = asRows(matrices[index]);
  });
  byId('shapes').matrix = product;
  byId('progress').value = `After ${walked} of ${items.length} steps`;

  const subject = byId('subject');
  const chosen = Math.max(0, Math.min(items.length, subject.selectedIndex));
  subject.replaceChildren(
    new Option('The product so far'),
    ...items.map(({ dataset }, index) => new Option(`Step ${index + 1}: ${dataset.kind}`)),
  );
  subject.selectedIndex = chosen;
  for (const code of document.querySelectorAll('[data-form]'))
    code.textContent = FORMS[code.dataset.form]([product, ...matrices][chosen]);
}

function walkTo(count) {
  walked = count;
  show();
}

function addStep(kind, values = KINDS[kind].defaults) {
  const item = list.appendChild(byId('step').content.firstElementChild.cloneNode(true));
  item.dataset.kind = item.querySelector('strong').textContent = kind;
  KINDS[kind].names.forEach((name, index) => {
    const input = Object.assign(document.createElement('input'), {
      type: 'number',
      step: 'any',
      required: true,
      value: values[index],
      ariaLabel: `${kind} ${name}`,
    });
    item.querySelector('.values').append(input);
  });
  walkTo(Infinity);
}

list.oninput = byId('subject').onchange = show;
list.onclick = ({ target }) => {
  const item = target.closest('li');
  // The neighbour moves, so that the button keeps its focus.
  if (target.dataset.action === 'up') item.after(item.previousElementSibling ?? '');
  if (target.dataset.action === 'down') item.before(item.nextElementSibling ?? '');
  if (target.dataset.action === 'remove') item.remove();
  show();
};
byId('back').onclick = () => walkTo(walked - 1);
byId('forward').onclick = () => walkTo(walked + 1);
for (const kind of Object.keys(KINDS)) {
  byId('add').append(
    Object.assign(document.createElement('button'), {
      textContent: `+ ${kind}`,
      onclick: () => addStep(kind),
    }),
  );
}

addStep('translate', [-60, -40]);
addStep('rotate');
addStep('translate', [60, 40]);

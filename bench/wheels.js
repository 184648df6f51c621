// A prize wheel of 400 px that is kept spinning.
const main = document.querySelector('main');
const SPIN_MS = 4000;

const namesOf = (count) => Array.from({ length: count }, (_, index) => `Prize ${index + 1}`);

function ours(count) {
  const options = namesOf(count).map((name) => `<option>${name}</option>`);
  main.innerHTML = `<spin-wheel interactive style="width: 400px">${options.join('')}</spin-wheel>`;
  const wheel = main.firstElementChild;
  wheel.addEventListener('result', () => wheel.spin());
  wheel.spin();
}

async function theirs(count) {
  const { Wheel } = await import('/node_modules/spin-wheel/dist/spin-wheel-esm.js');
  main.innerHTML = '<div style="width: 400px; height: 400px"></div>';
  const wheel = new Wheel(main.firstElementChild, {
    items: namesOf(count).map((label) => ({ label })),
    itemBackgroundColors: ['#c9402a', '#f4b740'],
  });
  const spin = () => wheel.spinToItem(Math.floor(Math.random() * count), SPIN_MS, false, 3);
  wheel.onRest = spin;
  spin();
}

export const SCENES = { wheel: ours, 'the spin-wheel package': theirs };

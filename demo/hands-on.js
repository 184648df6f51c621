const byId = (id) => document.getElementById(id);

const knob = byId('knob');
const levelAt = (degrees) => Math.round((100 * (degrees - knob.min)) / (knob.max - knob.min));
function showLevel() {
  byId('level').value = levelAt(knob.angle);
  byId('needle').angle = -120 + 2.4 * levelAt(knob.angle);
}
knob.valueText = (degrees) => `${levelAt(degrees)}%`;
knob.addEventListener('input', showLevel);
showLevel();

const midnight = new Date().setHours(0, 0, 0, 0);
function tick() {
  const seconds = Math.floor((Date.now() - midnight) / 1000);
  for (const hand of document.querySelectorAll('[data-seconds]')) {
    const angle = (360 * seconds) / hand.dataset.seconds;
    // On arrival, or back from a sleep, it should not swing through all the turns that it missed.
    if (hand.hasAttribute('rpm')) hand.rpm = angle - hand.angle > 12 ? 0 : hand.getAttribute('rpm');
    hand.angle = angle;
  }
  setTimeout(tick, 1000 - (Date.now() % 1000));
}
tick();

byId('jog').addEventListener('input', ({ angle, velocity }) => {
  byId('jogged').value = `${Math.round(angle)}° at ${Math.round(velocity)}° a second`;
});

const byId = (id) => document.getElementById(id);

const knob = byId('knob');
function showLevel() {
  byId('level').value = knob.value;
  byId('needle').value = knob.value;
}
knob.valueText = (level) => `${level}%`;
knob.addEventListener('input', showLevel);
showLevel();

const minutes = Date.now() / 60_000 - new Date().getTimezoneOffset();
for (const hand of document.querySelectorAll('[data-hand]')) hand.angle = (360 * hand.rpm * minutes) % 360;

byId('jog').addEventListener('input', ({ angle, velocity }) => {
  byId('jogged').value = `${Math.round(angle)}° at ${Math.round(velocity)}° a second`;
});

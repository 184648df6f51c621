// In ES3, like all of its page.

// Old IE styles a tag only once one has been created.
document.createElement('nav');
document.createElement('main');

window.onload = function () {
  var record = document.getElementById('record');
  var arm = document.getElementById('arm');
  var note = 'This browser has the ' + window.TurntableElements.tier + ' one.';
  document.getElementById('tier').appendChild(document.createTextNode(note));
  document.getElementById('play').onclick = function () {
    record.play();
    arm.angle = 38;
  };
  document.getElementById('stop').onclick = function () {
    record.pause();
    arm.angle = 0;
  };
};

// Play gives the README's record and arm some music to follow.
const [record, arm] = document.querySelector('.result').children;
const song = document.querySelector('audio');
const button = document.getElementById('play');

record.id = 'record';
arm.for = record.id;

button.onclick = () => (song.paused ? song.play() : song.pause());
song.onplay = song.onpause = () => {
  button.textContent = song.paused ? 'Play' : 'Pause';
  record.paused = arm.lifted = song.paused;
};
song.ontimeupdate = () => (arm.progress = song.currentTime / song.duration || 0);

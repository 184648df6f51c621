// Stands in for a music service, which gives whole seconds when it is asked.
const SONGS = [
  { label: 'Low Tide', artist: 'Test pressing', cover: 'pictures/low-tide.svg', duration: 80 },
  { label: 'Sunday Drive', artist: 'Test pressing', cover: 'pictures/sunday-drive.svg', duration: 60 },
];
const service = { song: 0, position: 20, playing: true };
const byId = (id) => document.getElementById(id);

function poll() {
  const { song, position, playing } = service;
  for (const deck of document.querySelectorAll('record-deck'))
    Object.assign(deck, SONGS[song], { position, playing });
  byId('song').value = SONGS[song].label;
  byId('toggle').textContent = playing ? 'Pause' : 'Play';
}

function advance(seconds) {
  service.position += seconds;
  if (service.position >= SONGS[service.song].duration)
    Object.assign(service, { song: (service.song + 1) % SONGS.length, position: 0 });
}

const ACTIONS = {
  toggle: () => (service.playing = !service.playing),
  skip: () => advance(15),
  next: () => advance(Infinity),
};
for (const [id, act] of Object.entries(ACTIONS))
  byId(id).onclick = () => {
    act();
    poll();
  };

setInterval(() => service.playing && advance(1), 1000);
setInterval(poll, 10_000);
poll();

// What is put on the page and then left to run.
const main = document.querySelector('main');

const loadScript = (src) =>
  new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src, onload })),
  );

function fill(markup, count) {
  // A hundred have to be smaller to be all on the screen.
  main.style.setProperty('--size', count === 100 ? '80px' : '150px');
  main.innerHTML = markup.repeat(count);
}

const records = (attributes) => (count) =>
  fill(`<spin-record ${attributes} label="Kind of Turning" artist="Side A"></spin-record>`, count);

const peer = (path, start) => async (count) => {
  await loadScript(`/node_modules/${path}`);
  fill('<div class="disc"></div>', count);
  start([...main.children]);
};

const player = (markup) => async () => {
  fill(markup, 1);
  await main.firstChild.play();
};

async function loadPlayer(script, styles, markup) {
  document.head.insertAdjacentHTML('beforeend', `<link rel="stylesheet" href="/node_modules/${styles}">`);
  await loadScript(`/node_modules/${script}`);
  main.style.cssText = 'display: block; width: 560px';
  fill(markup, 1);
}

export const SCENES = {
  empty() {},
  ours: records(''),
  'ours, fps 15': records('fps="15"'),
  'ours, frames': records('renderer="frames"'),
  patterned(count) {
    const vinyls = ['marble', 'splatter', 'split'];
    fill(
      vinyls.map((vinyl) => `<spin-record vinyl="${vinyl}" label="Kind of Turning"></spin-record>`).join(''),
      count / vinyls.length,
    );
  },
  /** Its images are screenshots of the patterned records. */
  'CSS on an image'(count) {
    const pictures = JSON.parse(localStorage.pictures);
    fill(
      pictures.map((src) => `<img class="keyframes" width="150" src="${src}">`).join(''),
      count / pictures.length,
    );
  },
  paused: records('paused'),
  'off screen'(count) {
    main.style.marginTop = '3000px';
    records('')(count);
  },
  CSS: (count) => fill('<div class="disc keyframes"></div>', count),
  GSAP: peer('gsap/dist/gsap.min.js', (discs) =>
    window.gsap.to(discs, { rotation: 360, duration: 1.8, ease: 'none', repeat: -1 }),
  ),
  Motion: peer('motion/dist/motion.js', (discs) =>
    window.Motion.animate(
      discs,
      { transform: ['rotate(0deg)', 'rotate(360deg)'] },
      { duration: 1.8, ease: 'linear', repeat: Infinity },
    ),
  ),
  'anime.js': peer('animejs/dist/bundles/anime.umd.min.js', (discs) =>
    window.anime.animate(discs, { rotate: 360, duration: 1800, ease: 'linear', loop: true }),
  ),
  player: player('<record-player src="/media/tone-240.wav" label="Tone"></record-player>'),
  'player, 150 s': player('<record-player src="/media/tone-150.wav" label="Tone"></record-player>'),
  async 'player, 150 s, no strobe'() {
    await SCENES['player, 150 s']();
    main.firstChild.shadowRoot.querySelector('[part=platter]').replaceChildren();
  },
  'player, 150 s, pitch 2': player(
    '<record-player src="/media/tone-150.wav" label="Tone" pitch="2"></record-player>',
  ),
  'player, 150 s, worklet': player(
    '<record-player src="/media/tone-150.wav" label="Tone" engine="worklet"></record-player>',
  ),
  'player, 30 s': player('<record-player src="/media/tone-30.wav" label="Tone"></record-player>'),
  audio: player('<audio controls src="/media/tone-150.wav"></audio>'),
  async 'record and audio'() {
    // The size of a player's disc.
    main.innerHTML =
      '<spin-record label="Tone" style="width: 375px"></spin-record><audio src="/media/tone-150.wav"></audio>';
    await main.lastChild.play();
  },
  async Plyr() {
    await loadPlayer(
      'plyr/dist/plyr.min.js',
      'plyr/dist/plyr.css',
      '<audio src="/media/tone-150.wav"></audio>',
    );
    await new window.Plyr('audio', { iconUrl: '/node_modules/plyr/dist/plyr.svg' }).play();
  },
  async APlayer() {
    await loadPlayer('aplayer/dist/APlayer.min.js', 'aplayer/dist/APlayer.min.css', '<div></div>');
    new window.APlayer({ container: main.firstChild, audio: { url: '/media/tone-150.wav' } }).play();
  },
};

// What the `speakers` part records. A scene leaves the player as it is, so the recording ends with that sound.
import { handOn, mountPlayer, sleep } from './scenes.js';

const NO_RAMPS = 'spin-up="0s" spin-down="0s"';

async function playing(urls, attributes) {
  const player = await mountPlayer(urls, attributes);
  await player.play();
  while (player.currentTime < 1) await sleep(50);
  return player;
}

/** At 1,200° a second, which is six times the speed. Resolves to the seconds by which it has gone back. */
async function backspin(player, busyMs) {
  const hand = handOn(player);
  player.currentTime = 10;
  await sleep(1000);
  hand('pointerdown', 180);
  await sleep(1500);
  const start = performance.now() - 120;
  for (let step = 0; step <= 12; step++) hand('pointermove', 180 - 12 * step, start + 10 * step);
  const thrownAt = player.currentTime;
  hand('pointerup', 36, start + 120);
  await sleep(50);
  for (const end = performance.now() + busyMs; performance.now() < end;);
  let earliest = thrownAt;
  for (let reading = 0; reading < 100; reading++) {
    await sleep(20);
    earliest = Math.min(earliest, player.currentTime);
  }
  return thrownAt - earliest;
}

Object.assign(window.scenes, {
  async playWith(url, attributes, properties = {}) {
    Object.assign(await playing([url], attributes), properties);
    await sleep(700);
  },

  async stopAfterNewPitch(url) {
    Object.assign(await playing([url], NO_RAMPS), { pitch: 5 }).pause();
    await sleep(700);
  },

  async playIntoNode(url) {
    const player = await mountPlayer([url]);
    player.createAudioNode(new AudioContext());
    await player.play();
    await sleep(1500);
  },

  async holdAndLetGo(url) {
    const player = await playing([url], 'spin-up="0s"');
    const hand = handOn(player);
    hand('pointerdown', 180);
    await sleep(1000);
    hand('pointerup', 180);
    for (const { currentTime } = player; player.currentTime < currentTime + 1;) await sleep(50);
  },

  async swapWhileHeld(url) {
    const player = await playing([url]);
    const hand = handOn(player);
    hand('pointerdown', 180);
    await sleep(600);
    player.eject();
    hand('pointerup', 180);
    await player.loadRecord({ src: url }, true);
    await sleep(1500);
  },

  backspin: async (url, busyMs) => backspin(await playing([url]), busyMs),

  async backspinFollowed(url) {
    document.body.innerHTML = `<record-player for="song"></record-player><audio id="song" src="${url}"></audio>`;
    await document.body.firstChild.play();
    return backspin(document.body.firstChild, 0);
  },

  /** The pointer is still going backwards when the recording ends. */
  async scratchIntoTrackBefore(urls) {
    const player = await playing(urls, NO_RAMPS);
    const hand = handOn(player);
    player.track = 1;
    await sleep(300);
    let degrees = 180;
    hand('pointerdown', degrees);
    await sleep(1500);
    setInterval(() => hand('pointermove', (degrees -= 4)), 20);
    await sleep(1500);
    return player.track;
  },

  /** Resolves to the most degrees by which the disc is off the sound. */
  async discAfterSeek(url) {
    const player = await playing([url]);
    const record = player.shadowRoot.querySelector('spin-record');
    player.currentTime = 10.9;
    while (player.currentTime < 11.5) await sleep(50);
    let most = 0;
    for (let reading = 0; reading < 5; reading++) {
      await sleep(150);
      const frameTime = await new Promise(requestAnimationFrame);
      const seconds = player.currentTime - (performance.now() - frameTime) / 1000;
      most = Math.max(most, Math.abs(((record.angle - seconds * 200 + 36_180) % 360) - 180));
    }
    return most;
  },
});

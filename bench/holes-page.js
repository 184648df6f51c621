// What bench/holes.mjs records.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

async function mountPlayer(urls, attributes = '') {
  const links = urls.map((url) => `<a href="${url}">Track</a>`).join('');
  document.body.innerHTML = `<record-player ${attributes}>${links}</record-player>`;
  const player = document.body.firstChild;
  await next(player, 'loadedmetadata');
  await sleep(300);
  return player;
}

async function beeper() {
  const context = new AudioContext({ latencyHint: 'interactive' });
  await context.resume();
  const right = new ChannelMergerNode(context, { numberOfInputs: 2 });
  right.connect(context.destination);
  // A stop by the clock could pass before it had started.
  const buffer = context.createBuffer(1, 0.06 * context.sampleRate, context.sampleRate);
  buffer.getChannelData(0).fill(0.5);
  return () => {
    const beep = new AudioBufferSourceNode(context, { buffer });
    beep.connect(right, 0, 1);
    beep.start();
  };
}

/** A playing record, and a hand that can be put on it at an angle. */
async function mountForHand(url, attributes) {
  const player = await mountPlayer([url], attributes);
  const record = player.shadowRoot.querySelector('spin-record');
  const { x, y, width } = record.getBoundingClientRect();
  const beep = await beeper();
  function hand(type, degrees) {
    const [clientX, clientY] = [
      x + width * (0.5 + 0.4 * Math.cos((degrees * Math.PI) / 180)),
      y + width * (0.5 + 0.4 * Math.sin((degrees * Math.PI) / 180)),
    ];
    const init = {
      clientX,
      clientY,
      bubbles: true,
      composed: true,
      isPrimary: true,
      pointerType: 'mouse',
      buttons: type === 'pointerup' ? 0 : 1,
    };
    record.shadowRoot.querySelector('[part=disc]').dispatchEvent(new PointerEvent(type, init));
  }
  await player.play();
  await sleep(1200);
  record.dispatchEvent(new PointerEvent('pointerenter'));
  await sleep(800);
  return { hand, beep };
}

window.scenes = {
  async album(urls) {
    const player = await mountPlayer(urls);
    player.play();
    await Promise.race([next(player, 'ended'), sleep(14_000)]);
  },

  async hiddenAlbum(urls) {
    await this.album(urls);
    if (!document.hidden) throw new Error('The tab was not hidden.');
  },

  async loop(urls) {
    const player = await mountPlayer(urls, 'loop');
    player.play();
    await sleep(8500);
    player.remove();
  },

  async gapless5(tracks) {
    const player = new window.Gapless5({ tracks });
    await sleep(1000);
    player.play();
    await sleep(9300);
  },

  /** What this machine does to any sound from Web Audio while a player, unheard, is worked by hand. */
  async bareTone(url) {
    const context = new AudioContext({ latencyHint: 'interactive' });
    const tone = new OscillatorNode(context, { frequency: 2000 });
    tone.connect(new GainNode(context, { gain: 0.5 })).connect(context.destination);
    tone.start();
    await this.holds(url, 'muted');
  },

  async holds(url, attributes) {
    const { hand, beep } = await mountForHand(url, attributes);
    for (let round = 0; round < 7; round++) {
      for (const [type, ms] of [
        ['pointerdown', 700],
        ['pointerup', 1900],
      ]) {
        beep();
        hand(type, 180);
        await sleep(ms + 7 * round);
      }
    }
  },

  async strokes(url) {
    const { hand, beep } = await mountForHand(url);
    let degrees = 180;
    hand('pointerdown', degrees);
    await sleep(500);
    let time = await new Promise(requestAnimationFrame).then(() => performance.now());
    const start = time;
    for (let stroke = 0; stroke < 13; stroke++) {
      if (stroke > 0) beep();
      for (let frame = 0; frame < 32; frame++) {
        await new Promise(requestAnimationFrame);
        const now = performance.now();
        degrees += (stroke % 2 ? 0.2 : 0.1) * (now - time);
        time = now;
        hand('pointermove', degrees);
      }
    }
    return (1000 * 13 * 32) / (time - start);
  },
};

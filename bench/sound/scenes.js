// What the benchmark records. The music is on the left, and a beep from the page on the right.
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

export async function mountPlayer(urls, attributes = '') {
  const links = urls.map((url) => `<a href="${url}">Track</a>`).join('');
  document.body.innerHTML = `<record-player ${attributes}>${links}</record-player>`;
  const player = document.body.firstChild;
  await next(player, 'loadedmetadata');
  return player;
}

async function beeper() {
  const context = new AudioContext({ latencyHint: 'interactive' });
  await context.resume();
  const right = new ChannelMergerNode(context, { numberOfInputs: 2 });
  right.connect(context.destination);
  // In WebKitGTK a context that is quite silent has 45 ms less in its output than one that sounds, as the player's does.
  const unheard = new ConstantSourceNode(context, { offset: 1e-6 });
  unheard.connect(right, 0, 1);
  unheard.start();
  // A stop by the clock could pass before it had started.
  const buffer = context.createBuffer(1, 0.06 * context.sampleRate, context.sampleRate);
  buffer.getChannelData(0).fill(0.5);
  return () => {
    const beep = new AudioBufferSourceNode(context, { buffer });
    beep.connect(right, 0, 1);
    beep.start();
  };
}

/** Gives a hand that can be put on the player's record at an angle. */
export function handOn(player) {
  const record = player.shadowRoot.querySelector('spin-record');
  const { x, y, width } = record.getBoundingClientRect();
  record.dispatchEvent(new PointerEvent('pointerenter'));
  return (type, degrees, timeStamp = performance.now()) => {
    const [clientX, clientY] = [
      x + width * (0.5 + 0.4 * Math.cos((degrees * Math.PI) / 180)),
      y + width * (0.5 + 0.4 * Math.sin((degrees * Math.PI) / 180)),
    ];
    const init = { clientX, clientY, bubbles: true, composed: true, isPrimary: true, pointerType: 'mouse' };
    const event = new PointerEvent(type, { ...init, buttons: type === 'pointerup' ? 0 : 1 });
    Object.defineProperty(event, 'timeStamp', { value: timeStamp });
    record.shadowRoot.querySelector('[part=disc]').dispatchEvent(event);
  };
}

/** A record that plays on the worklet, with a hand near it. */
async function mountForHand(url) {
  const player = await mountPlayer([url], 'engine="worklet" spin-up="0s"');
  const beep = await beeper();
  await player.play();
  const hand = handOn(player);
  await sleep(1500);
  return { hand, beep };
}

/** A player or an `<audio>`, 0.7 s after the pointer has reached it. */
async function reachFor(tag, urls, attributes = '') {
  const media =
    tag === 'audio' ? new Audio() : await mountPlayer(urls, `spin-up="0s" spin-down="0s" ${attributes}`);
  if (tag === 'audio')
    await next(Object.assign(media, { preload: 'metadata', src: urls[0] }), 'loadedmetadata');
  media.dispatchEvent(new PointerEvent('pointerenter'));
  await sleep(700);
  return media;
}

window.scenes = {
  /** `blockAt` is the second at which the page's script is held up for 2 s. */
  async album(urls, attributes, { blockAt, mustBeHidden } = {}) {
    const player = await mountPlayer(urls, attributes);
    const ended = next(player, 'ended');
    await player.play();
    if (blockAt) {
      while (player.currentTime < blockAt && player.track === 0) await next(player, 'timeupdate');
      for (const end = performance.now() + 2000; performance.now() < end;);
    }
    await ended;
    if (mustBeHidden && !document.hidden) throw new Error('The tab was not hidden.');
    return player.activeEngine;
  },

  begin: async (urls, attributes) => (await mountPlayer(urls, attributes)).play(),

  async playFor(urls, attributes, ms) {
    const player = await mountPlayer(urls, attributes);
    await player.play();
    await sleep(ms);
    player.pause();
    await sleep(player.spinDown);
  },

  async bareAudio(urls, ms = Infinity) {
    const audio = new Audio();
    for (const url of urls) {
      audio.src = url;
      await audio.play();
      await (ms < Infinity ? sleep(ms) : next(audio, 'ended'));
    }
    audio.pause();
  },

  /** At 16 times the speed. Resolves to the laps that it has played, which are fewer if it fails. */
  async laps(tag, url, count) {
    document.body.innerHTML = `<${tag} src="${url}" loop spin-up="0s"></${tag}>`;
    const media = document.body.firstChild;
    media.playbackRate = 16;
    await media.play();
    let [laps, last] = [0, 0];
    while (laps < count && !media.error && !media.ended) {
      await sleep(100);
      if (media.currentTime < last - media.duration / 2) laps++;
      last = media.currentTime;
    }
    media.pause();
    return laps;
  },

  async gapless5(tracks) {
    const player = new window.Gapless5({ tracks });
    await sleep(1000);
    player.play();
    await sleep(6500);
  },

  async start(tag, urls) {
    const beep = await beeper();
    const media = await reachFor(tag, urls);
    beep();
    await media.play();
    await sleep(500);
  },

  /** It beeps as it starts, and again as it goes on from `seconds`. */
  async startAndSeek(tag, url, seconds) {
    const beep = await beeper();
    const media = await reachFor(tag, [url], 'engine="worklet"');
    beep();
    await media.play();
    await sleep(1000);
    media.pause();
    await sleep(500);
    beep();
    media.currentTime = seconds;
    await media.play();
    await sleep(1000);
  },

  async holds(url) {
    const { hand, beep } = await mountForHand(url);
    for (let round = 0; round < 7; round++) {
      for (const type of ['pointerdown', 'pointerup']) {
        beep();
        hand(type, 180);
        await sleep(500 + 7 * round);
      }
    }
  },

  async strokes(url) {
    const { hand, beep } = await mountForHand(url);
    let degrees = 180;
    hand('pointerdown', degrees);
    await sleep(500);
    let time = await new Promise(requestAnimationFrame).then(() => performance.now());
    for (let stroke = 0; stroke < 11; stroke++) {
      if (stroke > 0) beep();
      for (const end = time + 540; time < end;) {
        await new Promise(requestAnimationFrame);
        const now = performance.now();
        degrees += (stroke % 2 ? 0.2 : 0.1) * (now - time);
        time = now;
        hand('pointermove', degrees);
      }
    }
  },

  /** Without `from`, only its length is read. */
  async read(src, from) {
    const { openDecoder } = await import('/dist/esm/player/formats/turntable-reader.js');
    const decoder = openDecoder({ src }, { crossOrigin: null });
    await (from ? decoder.decode(from, from + 10) : decoder.length());
    // For what it reads ahead.
    await sleep(300);
  },
};

// An album of 200 links on a host that takes 600 ms to answer.
import { median, verdict, withPage } from './harness.mjs';

/** The milliseconds from each of 12 presses of Next to the sound. */
const timeNext = (tag) =>
  withPage((page) =>
    page.evaluate(async (tag) => {
      const urls = Array.from({ length: 200 }, (_, index) => `/media/long.mp3?delay=600&${tag}=${index}`);
      const media = document.querySelector('main').appendChild(document.createElement(tag));
      const sounds = () =>
        new Promise((resolve) => media.addEventListener('playing', resolve, { once: true }));
      const goTo = (track) => {
        if (tag === 'audio') media.src = urls[track];
        else media.track = track;
        media.play();
      };
      if (tag !== 'audio') media.innerHTML = urls.map((url) => `<a href="${url}">Track</a>`).join('');
      goTo(0);
      await sounds();
      const times = [];
      for (let track = 1; track <= 12; track++) {
        const start = performance.now();
        goTo(track);
        await sounds();
        times.push(performance.now() - start);
      }
      return times;
    }, tag),
  );

export async function slowHost() {
  const [ours, audio] = [await timeNext('record-player'), await timeNext('audio')];
  const summary = (times) => ({ median: Math.round(median(times)), longest: Math.round(Math.max(...times)) });
  console.table({ ours: summary(ours), audio: summary(audio) });
  verdict('longest wait for sound after Next / <audio>', Math.max(...ours) / Math.max(...audio), '<=', 1.1);
}

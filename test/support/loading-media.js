// WebKitGTK can hang for good if a page is left while a media element is working out its format.
import { sleep } from './until.mjs';

const LONGEST_WAIT_MS = 3000;
const given = new Set();

const { set, ...src } = Object.getOwnPropertyDescriptor(HTMLMediaElement.prototype, 'src');
Object.defineProperty(HTMLMediaElement.prototype, 'src', {
  ...src,
  set(url) {
    given.add(new WeakRef(this));
    set.call(this, url);
  },
});

const isOpening = (media) =>
  media?.networkState === HTMLMediaElement.NETWORK_LOADING && media.readyState === 0;

after(async () => {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  // A removed player takes a task to stop asking for more.
  do await sleep(50);
  while ([...given].some((media) => isOpening(media.deref())) && Date.now() < deadline);
});

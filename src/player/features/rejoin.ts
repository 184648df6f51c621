// A radio station that has been left behind is rejoined. A file that is sent with no length looks just as endless, and keeps its place.
import type { Player } from '../core/player.js';
import { startOf } from '../formats/bytes.js';
import { isHls, requestOptions } from '../formats/request.js';
import type { Source } from '../formats/source.js';
import { sleep } from '../sleep.js';
import { isLive } from '../tracks/track.js';
import { withTimeout } from '../with-timeout.js';

/** Well past the headers that an Ogg stream repeats for each listener. */
const COMPARED_BYTES = 2 ** 15;
/** Long enough for a station to have moved on. */
export const BETWEEN_LOOKS_MS = 3000;
/** More than a start takes. */
const LATE_SECONDS = 10;

async function openingOf({ src }: Source, crossOrigin: string | null): Promise<Uint8Array | undefined> {
  const request = new AbortController();
  const response = await withTimeout(fetch(src, { ...requestOptions(crossOrigin), signal: request.signal }));
  const isSound = response?.ok && !isHls(response, src);
  const bytes = isSound ? await withTimeout(startOf(response, COMPARED_BYTES)) : undefined;
  request.abort();
  return bytes;
}

/** A file starts alike each time, but for its serial numbers. What cannot be read is far more often a station. */
async function isBroadcast(source: Source, crossOrigin: string | null): Promise<boolean> {
  const first = await openingOf(source, crossOrigin);
  await sleep(BETWEEN_LOOKS_MS);
  const second = first && (await openingOf(source, crossOrigin));
  return !second || second.filter((byte, index) => byte === first[index]).length < 0.9 * second.length;
}

/** Marks a broadcast, which the next `play` then loads afresh. It asks the host only once there is a need. */
export function attachRejoin(player: Player): void {
  const { playback } = player;
  const asked = new WeakSet<Source>();
  let openedAt = 0;

  /** Firefox takes a stream for a short file until it plays, so it starts with what it fetched when the page loaded. */
  const isPlayingLate = (): boolean =>
    !playback.paused && (performance.now() - openedAt) / 1000 - playback.time > LATE_SECONDS;

  async function lookInto(source: Source): Promise<void> {
    asked.add(source);
    source.isBroadcast = await isBroadcast(source, player.engine.status.crossOrigin);
    if (source.isBroadcast && source === playback.track?.source && isPlayingLate())
      playback.send({ type: 'reload' });
  }

  player.listen(({ type }) => {
    const { track } = playback;
    if (type === 'loadedmetadata') openedAt = performance.now();
    const isUnknown =
      track && isLive(track) && track.source.src.startsWith('http') && !asked.has(track.source);
    if (!isUnknown || !player.engine.status.isNative || player.presence !== 'on-page') return;
    if (type === 'pause' || (type === 'detailschange' && isPlayingLate())) void lookInto(track.source);
  });
}

// `<record-player>` in the basic tier: a record that turns while a plain `<audio controls>` plays.
import { readValue, warn } from '../../attributes/format.js';
import { preloadFormat, volumeFormat } from '../../attributes/record.js';
import { each } from '../dom.js';
import { tick } from '../turning/ticker.js';
import {
  addMethod,
  addProperty,
  type BasicElement,
  createReader,
  hasAttribute,
  reflect,
} from './basic-element.js';
import { addBox } from './boxes.js';
import { createPlayerView } from './player-view.js';
import { createPlaylist, type Playlist } from './playlist.js';
import { createShell } from './shell.js';
import { readTracks, type Track, trackIn } from './tracks.js';

const TAG = 'record-player';

/** The element that `for` names, or a new one in `parent`. Undefined in a browser without `<audio>`. */
function findMedia(host: HTMLElement, parent: HTMLElement): HTMLMediaElement | undefined {
  if (!document.createElement('audio').canPlayType) return undefined;
  const id = host.getAttribute('for');
  const followed = id ? (document.getElementById(id) as HTMLMediaElement | null) : null;
  if (followed?.canPlayType) return followed;
  if (id) warn(TAG, 'for', id, 'Use the id of an <audio> or a <video>.');
  const audio = addBox(parent, 'audio', 'width:100%;height:40px');
  audio.controls = true;
  return audio;
}

function fire(host: HTMLElement, type: string): void {
  const event = document.createEvent('Event');
  event.initEvent(type, false, false);
  host.dispatchEvent(event);
}

function addMediaProperties(player: BasicElement, media: HTMLMediaElement, playlist: Playlist): void {
  const host = player.element;
  addProperty(host, 'currentTime', {
    get: playlist.time,
    set(seconds) {
      // The page may just have set `src`.
      player.update();
      playlist.seek(Number(seconds));
    },
  });
  addProperty(host, 'track', {
    get: playlist.current,
    set: (index) => playlist.select(Number(index), !media.paused),
  });
  each(['paused', 'ended', 'duration', 'error'] as const, (name) =>
    addProperty(host, name, { get: () => media[name] }),
  );
  addProperty(host, 'volume', {
    get: () => media.volume,
    set(volume) {
      media.volume = readValue(TAG, 'volume', volumeFormat, volume, media.volume) ?? 1;
    },
  });
  addProperty(host, 'muted', {
    get: () => media.muted,
    set(muted) {
      media.muted = !!muted;
    },
  });
}

/** As the full player's promise, where there are promises. */
function refuseToPlay(): Promise<void> | undefined {
  const refusal = window.Promise?.reject(new Error('There is no record on the player.'));
  refusal?.then(null, () => {});
  return refusal;
}

export function createPlayer(host: HTMLElement): BasicElement {
  const shell = createShell(host, TAG);
  const view = createPlayerView(host, shell.frame, (index) => {
    playlist?.select(index, true);
    return !!playlist;
  });
  const media = findMedia(host, view.controls);
  const isFollowing = !!media && media.parentNode !== view.controls;
  const playlist =
    media &&
    createPlaylist(media, {
      loops: () => hasAttribute(host, 'loop'),
      onEvent(type) {
        if (type === 'error') warn(TAG, 'src', media.src, 'It could not be played.');
        if (/^(play|pause|ended|error|loadedmetadata|trackchange)$/.test(type)) {
          update();
          tick();
        }
        fire(host, type);
      },
    });
  const readVolume = createReader(host, TAG, 'volume', volumeFormat);
  const readPreload = createReader(host, TAG, 'preload', preloadFormat);
  let tracks: Track[] = [];
  let otherLinks: Track[] = [];
  let volume: number | undefined;
  let muted = false;

  function show(): void {
    const playing = !!media && !media.paused && !media.ended && !media.error;
    view.show({ tracks, otherLinks, current: playlist?.current() ?? 0, playing, canPlay: !!media });
  }

  /** Only when the attributes change, since the listener sets them too. */
  function applyLoudness(output: HTMLMediaElement): void {
    if (readVolume() !== volume) output.volume = readVolume() ?? 1;
    if (hasAttribute(host, 'muted') !== muted) output.muted = !muted;
    volume = readVolume();
    muted = hasAttribute(host, 'muted');
  }

  function update(): void {
    const content = shell.gather();
    tracks = [];
    otherLinks = [];
    each(isFollowing ? [trackIn(host, media)] : readTracks(host, content), (found) =>
      (found.isOther ? otherLinks : tracks).push(found),
    );
    if (media && !isFollowing) media.preload = readPreload() ?? 'metadata';
    if (media) applyLoudness(media);
    if (!isFollowing) playlist?.setTracks(tracks, hasAttribute(host, 'autoplay'));
    show();
  }

  function onEnter(): void {
    playlist?.startListening();
    show();
  }

  /** The page's own element outlives the player, and plays on. Ours goes with it. */
  function onLeave(): void {
    if (isFollowing) playlist?.stopListening();
    else media?.pause();
  }

  const player = { element: host, update, onEnter, onLeave, tick: view.record.tick };
  shell.content.style.display = 'none';
  update();
  reflect(
    player,
    ['src', 'label', 'artist', 'cover', 'size', 'rpm'],
    (name) => host.getAttribute(name) ?? '',
  );
  reflect(player, ['loop', 'autoplay'], (name) => hasAttribute(host, name));
  addMethod(host, 'play', () => {
    update();
    return tracks.length > 0 ? playlist?.play() : refuseToPlay();
  });
  addMethod(host, 'pause', () => media?.pause());
  if (media && playlist) addMediaProperties(player, media, playlist);
  return player;
}

// `<record-player>` in the basic tier: a record that turns while a plain `<audio controls>` plays.
import { warn } from '../attributes/format.js';
import { volumeFormat } from '../attributes/record.js';
import { each, isOnPage } from '../legacy/dom.js';
import { tick } from '../legacy/ticker.js';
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
import { readTracks } from './tracks.js';

/** The element that `for` names, or a new one in `parent`. Undefined in a browser without `<audio>`. */
function findMedia(host: HTMLElement, parent: HTMLElement): HTMLMediaElement | undefined {
  if (!document.createElement('audio').canPlayType) return undefined;
  const id = host.getAttribute('for');
  const followed = id ? (document.getElementById(id) as HTMLMediaElement | null) : null;
  if (followed?.canPlayType) return followed;
  if (id) warn('record-player', 'for', id, 'Use the id of an <audio> or a <video>.');
  const audio = addBox(parent, 'audio', 'width:100%;height:40px');
  audio.controls = true;
  audio.preload = 'metadata';
  return audio;
}

function fire(host: HTMLElement, type: string): void {
  const event = document.createEvent('Event');
  event.initEvent(type, false, false);
  host.dispatchEvent(event);
}

function addMediaProperties(host: HTMLElement, media: HTMLMediaElement, playlist: Playlist): void {
  addProperty(host, 'currentTime', { get: playlist.time, set: (seconds) => playlist.seek(Number(seconds)) });
  addProperty(host, 'track', {
    get: playlist.current,
    set: (index) => playlist.select(Number(index), !media.paused),
  });
  each(['paused', 'ended', 'duration'] as const, (name) =>
    addProperty(host, name, { get: () => media[name] }),
  );
  each(['volume', 'muted'] as const, (name) =>
    addProperty(host, name, {
      get: () => media[name],
      set(value) {
        (media as unknown as Record<string, unknown>)[name] = value;
      },
    }),
  );
}

export function createPlayer(host: HTMLElement): BasicElement {
  const shell = createShell(host, 'record-player');
  const view = createPlayerView(host, shell.frame, (index) => {
    playlist?.select(index, true);
    return !!playlist;
  });
  const media = findMedia(host, view.controls);
  const isOwnMedia = media?.parentNode === view.controls;
  const playlist =
    media &&
    createPlaylist(media, {
      loops: () => hasAttribute(host, 'loop'),
      onEvent(type) {
        if (type === 'error') warn('record-player', 'src', media.src, 'It could not be played.');
        if (/^(play|pause|ended|error|emptied|trackchange)$/.test(type)) {
          show();
          tick();
        }
        fire(host, type);
      },
    });
  const readVolume = createReader(host, 'record-player', 'volume', volumeFormat);
  let tracks = readTracks(host, shell.gather());
  let volume: number | undefined;
  let muted = false;

  function show(): void {
    const playing = !!media && !media.paused && !media.ended && !media.error;
    view.show({ tracks, current: playlist?.current() ?? 0, playing });
  }

  /** Only when the attributes change, since the listener sets them too. */
  function applyLoudness(output: HTMLMediaElement): void {
    if (readVolume() !== volume) output.volume = readVolume() ?? 1;
    if (hasAttribute(host, 'muted') !== muted) output.muted = !muted;
    volume = readVolume();
    muted = hasAttribute(host, 'muted');
  }

  function update(): void {
    tracks = readTracks(host, shell.gather());
    if (media) applyLoudness(media);
    playlist?.setTracks(tracks, hasAttribute(host, 'autoplay'));
    show();
  }

  function onPageChange(): void {
    if (isOwnMedia && !isOnPage(host)) media.pause();
  }

  const player = { element: host, update, onPageChange, tick: view.record.tick };
  shell.content.style.display = 'none';
  update();
  reflect(player, ['src', 'label', 'artist', 'cover'], (name) => host.getAttribute(name) ?? '');
  reflect(player, ['loop', 'autoplay'], (name) => hasAttribute(host, name));
  addMethod(host, 'play', () => {
    update();
    return playlist?.play();
  });
  addMethod(host, 'pause', () => media?.pause());
  if (media && playlist) addMediaProperties(host, media, playlist);
  return player;
}

// The system's media controls.
import type { PlayerEventType } from '../core/events.js';
import type { Player } from '../core/player.js';
import type { Playback } from '../core/playback/playback.js';
import { browser } from '../engines/browsers/browser.js';
import type { RecordInfo } from '../tracks/description.js';

const SKIP_SECONDS = 10;

const SHOWN_EVENTS: PlayerEventType[] = [
  'play',
  'pause',
  'recordchange',
  'trackchange',
  'detailschange',
  'settingschange',
];

const POSITION_EVENTS: PlayerEventType[] = [
  'playing',
  'pause',
  'seeked',
  'ratechange',
  'emptied',
  'durationchange',
];

/** A handler for each action that we know; null where it is not on offer. */
type Handlers = Partial<Record<MediaSessionAction, MediaSessionActionHandler | null>>;

const NO_HANDLERS: Handlers = {
  play: null,
  pause: null,
  seekto: null,
  seekbackward: null,
  seekforward: null,
  previoustrack: null,
  nexttrack: null,
};

/** A page has one session; it belongs to the player that started last. */
let owner: Player | undefined;

/** The system shows the position in the file, of which a track may be only a part. */
function seekInSource(playback: Playback, seconds: number): void {
  const { side, track, state } = playback;
  const place = track && side?.placeIn(track.source, seconds, state.track);
  if (place) playback.send({ type: 'seek', place });
}

function handlersFor(player: Player): Handlers {
  const { playback } = player;
  const handlers: Handlers = {
    ...NO_HANDLERS,
    play: () => player.play(),
    pause: () => player.pause(),
    seekto: ({ seekTime }) => seekInSource(playback, seekTime!),
  };
  const isAlbum = playback.side?.isAlbum;
  if (!isAlbum || !browser().skipHidesTrackButtons) {
    handlers.seekbackward = ({ seekOffset = SKIP_SECONDS }) => playback.seekBy(-seekOffset);
    handlers.seekforward = ({ seekOffset = SKIP_SECONDS }) => playback.seekBy(seekOffset);
  }
  if (isAlbum) {
    handlers.previoustrack = () => playback.send({ type: 'previous' });
    handlers.nexttrack = () => playback.send({ type: 'next' });
  }
  return handlers;
}

/** `MediaMetadata` throws for a cover that is no URL. */
function artworkOf(cover: string): MediaImage[] {
  try {
    return cover ? [{ src: new URL(cover, document.baseURI).href }] : [];
  } catch {
    return [];
  }
}

function metadataFor({ label, artist, cover, tracks }: RecordInfo, track: number): MediaMetadata {
  const isAlbum = tracks.length > 1;
  return new MediaMetadata({
    title: isAlbum ? tracks[track].title : label,
    artist: tracks[track].artist ?? artist,
    album: isAlbum ? label : '',
    artwork: artworkOf(cover),
  });
}

function publish(handlers: Handlers, state: MediaSessionPlaybackState, metadata: MediaMetadata | null): void {
  const session = navigator.mediaSession;
  for (const [action, handler] of Object.entries(handlers))
    session.setActionHandler(action as MediaSessionAction, handler);
  session.playbackState = state;
  session.metadata = metadata;
}

/** The browser takes it from the media element that plays, which beside the worklet is a silent one. */
function showPosition({ engine, rate }: Player): void {
  const { duration, time } = engine.status;
  const isOursToSay = engine.kind === 'worklet' && duration > 0;
  navigator.mediaSession.setPositionState?.(
    isOursToSay ? { duration, playbackRate: rate, position: Math.min(time, duration) } : undefined,
  );
}

function show(player: Player): void {
  const { record, playback } = player;
  if (!record) return publish(NO_HANDLERS, 'none', null);
  const state = playback.paused ? 'paused' : 'playing';
  publish(handlersFor(player), state, metadataFor(record, playback.state.track));
}

export function attachMediaSession(player: Player): void {
  if (!globalThis.navigator?.mediaSession) return;
  player.listen(({ type }) => {
    // A followed element's session is the page's.
    if (type === 'play' && !player.engine.followed) owner = player;
    if (owner !== player) return;
    if (type === 'enginechange' || (type === 'presencechange' && player.presence === 'gone')) {
      owner = undefined;
      navigator.mediaSession.setPositionState?.();
      return publish(NO_HANDLERS, 'none', null);
    }
    if (SHOWN_EVENTS.includes(type)) show(player);
    if (POSITION_EVENTS.includes(type)) showPosition(player);
  });
}

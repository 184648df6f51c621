// A lazy part: the system's media controls, which are wanted only once something plays.
import type { Transport } from './transport.js';

const SKIP_SECONDS = 10;

/** A page has one session; it belongs to the deck that started last. */
let owner: Transport | undefined;

function publish(transport?: Transport): void {
  const session = navigator.mediaSession as MediaSession | undefined;
  if (!session) return;
  const info = transport?.side?.info;
  const deck = info && transport;
  const many = !!info?.tracks[1];
  const handlers: Partial<Record<MediaSessionAction, MediaSessionActionHandler | false>> = {
    play: () => deck!.play(),
    pause: () => deck!.pause(),
    seekto: ({ seekTime }) => (deck!.currentTime = seekTime!),
    seekbackward: ({ seekOffset = SKIP_SECONDS }) => (deck!.position -= seekOffset),
    seekforward: ({ seekOffset = SKIP_SECONDS }) => (deck!.position += seekOffset),
    previoustrack: many && (() => deck!.previous()),
    nexttrack: many && (() => deck!.select(deck!.index + 1)),
  };
  for (const [action, handler] of Object.entries(handlers))
    session.setActionHandler(action as MediaSessionAction, (deck && handler) || null);
  session.playbackState = deck ? (deck.paused ? 'paused' : 'playing') : 'none';
  // The browser takes the position from the media element.
  session.metadata = deck
    ? new MediaMetadata({
        title: many ? info.tracks[deck.index].title : info.label,
        artist: info.artist,
        album: many ? info.label : '',
        artwork: URL.canParse(info.cover, document.baseURI) && info.cover ? [{ src: info.cover }] : [],
      })
    : null;
}

export function updateMediaSession(transport: Transport, claim: boolean): void {
  if (claim) owner = transport;
  if (owner === transport) publish(transport);
}

export function leaveMediaSession(transport?: Transport): void {
  if (owner && owner === transport) publish((owner = undefined));
}

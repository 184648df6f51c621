// Plays tracks one after another through one media element, and tells of it as of one record.
import { each, listen, runAll } from '../dom.js';
import type { Track } from './tracks.js';

const PASSED_ON = [
  'playing',
  'waiting',
  'timeupdate',
  'seeked',
  'loadedmetadata',
  'durationchange',
  'canplay',
  'volumechange',
  'emptied',
  'error',
];

export interface Playlist {
  /** The current track plays on if it is still among them. */
  setTracks(tracks: Track[], autoplay: boolean): void;
  current(): number;
  select(index: number, play: boolean): void;
  play(): Promise<void> | undefined;
  time(): number;
  seek(seconds: number): void;
  /** It listens from the start. Either may be called twice. */
  startListening(): void;
  stopListening(): void;
}

interface PlaylistOwner {
  loops(): boolean;
  onEvent(type: string): void;
}

export function createPlaylist(media: HTMLMediaElement, owner: PlaylistOwner): Playlist {
  let tracks: Track[] = [];
  let current = 0;
  /** Old browsers throw for a seek before they know the track. */
  let putOffSeek = 0;
  /** What the owner has heard last, so that a change of track is no pause. */
  let toldPlaying = !media.paused;
  const stops: (() => void)[] = [];

  const hasMore = (): boolean => current + 1 < tracks.length || owner.loops();

  function start(): Promise<void> | undefined {
    const started = media.play() as Promise<void> | undefined;
    // A refusal shows as a record that stays still, and the page may ignore the promise.
    started?.then(null, () => tellPlaying(!media.paused));
    return started;
  }

  function load(index: number, play: boolean): void {
    current = index;
    putOffSeek = 0;
    if (tracks[index]) media.src = tracks[index].src;
    else media.removeAttribute('src');
    // Old browsers need telling, but would then load what they were asked not to.
    if (!tracks[index] || media.preload !== 'none') media.load();
    if (play && tracks[index]) void start();
    else tellPlaying(false);
  }

  function select(index: number, play: boolean): void {
    if (!tracks[index]) return;
    const isOther = index !== current;
    load(index, play);
    if (isOther) owner.onEvent('trackchange');
  }

  function setTracks(next: Track[], autoplay: boolean): void {
    const before = tracks[current] as Track | undefined;
    let kept = next[current] && next[current].src === before?.src ? current : -1;
    each(next, ({ src }, index) => {
      if (kept < 0 && src === before?.src) kept = index;
    });
    tracks = next;
    if (kept >= 0) current = kept;
    else if (before || next.length > 0) load(0, autoplay);
  }

  function tellPlaying(playing: boolean): void {
    if (playing === toldPlaying) return;
    toldPlaying = playing;
    owner.onEvent(playing ? 'play' : 'pause');
  }

  function onEnded(): void {
    if (tracks.length > 0 && hasMore()) return select((current + 1) % tracks.length, true);
    // The page's own element has no tracks of ours.
    if (owner.loops()) {
      media.currentTime = 0;
      void start();
      return;
    }
    // Old browsers do not pause at the end.
    media.pause();
    tellPlaying(false);
    owner.onEvent('ended');
  }

  function onLoaded(): void {
    if (putOffSeek) media.currentTime = putOffSeek;
    putOffSeek = 0;
  }

  function startListening(): void {
    if (stops.length > 0) return;
    const on = (type: string, listener: () => void): number => stops.push(listen(media, type, listener));
    toldPlaying = !media.paused;
    on('loadedmetadata', onLoaded);
    on('play', () => tellPlaying(!media.paused));
    on('pause', () => media.ended || tellPlaying(!media.paused));
    on('ended', onEnded);
    each(PASSED_ON, (type) => on(type, () => owner.onEvent(type)));
  }

  startListening();
  return {
    setTracks,
    startListening,
    stopListening: () => runAll(stops),
    select,
    current: () => current,
    time: () => putOffSeek || media.currentTime,
    play() {
      if (media.ended && tracks.length > 1) select(0, false);
      return start();
    },
    seek(seconds) {
      if (media.readyState > 0) media.currentTime = seconds;
      else putOffSeek = seconds;
    },
  };
}

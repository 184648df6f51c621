// What a player's drawing, controls and list of tracks show, as plain values.
import { nextTrack } from '../../player/core/playback/state.js';
import type { Player } from '../../player/core/player.js';
import { isLive } from '../../player/tracks/track.js';
import { type DeckState, lengthOfSide } from '../record-deck/deck-state.js';
import type { ControlsState } from './controls.js';
import { clockTime, fillIn, messageOf, type Words } from './strings.js';
import type { TrackListState } from './track-list.js';

export function deckStateOf({ record, playback, settings }: Player): DeckState {
  const { side, track, position, runningRate, stopped, ended } = playback;
  const running = stopped ? 'paused' : 'playing';
  return {
    record: record && side ? { ...record, starts: side.starts } : undefined,
    status: ended ? 'ended' : running,
    position,
    rate: runningRate,
    live: isLive(track),
    pitch: settings.pitch,
    brakeMs: settings.spinDown,
  };
}

export function controlsStateOf(
  player: Player,
  { words, otherLinks, allowed }: Pick<ControlsState, 'words' | 'otherLinks' | 'allowed'>,
): ControlsState {
  const { record = null, playback, speed, volume, muted } = player;
  const { state, paused, time, duration } = playback;
  return {
    words,
    record,
    track: state.track,
    hasNext: nextTrack(state) !== undefined,
    paused,
    currentTime: time,
    duration,
    speed,
    pitch: player.settings.pitch,
    volume,
    muted,
    can: player.engine.can,
    allowed,
    otherLinks,
    message: state.fault && messageOf(state.fault, words),
  };
}

export function trackListStateOf({ record, playback }: Player, words: Words): TrackListState | undefined {
  const { side, state } = playback;
  if (!record || !side) return undefined;
  const artists = record.tracks.map(({ artist = record.artist }) => artist);
  const doArtistsDiffer = new Set(artists).size > 1;
  const tracks = record.tracks.map(({ title, duration }, index) => {
    const artist = doArtistsDiffer && artists[index] !== record.artist ? artists[index] : '';
    const length = duration === Infinity ? words.live : clockTime(duration);
    return {
      title,
      artist,
      length: duration >= 0 ? length : '',
      isUnplayable: !!side.tracks[index].source.failure,
    };
  });
  return { name: words.tracks, tracks, current: state.track };
}

export function spokenPosition({ record, position, live }: DeckState, words: Words): string {
  if (live) return words.live;
  const length = lengthOfSide(record);
  return fillIn(words.time, { time: clockTime(Math.min(length, position)), duration: clockTime(length) });
}

// The player's buttons and sliders. State comes down as a value, and requests go up as calls.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Abilities } from '../../player/engines/transport.js';
import type { RecordInfo } from '../../player/tracks/description.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';
import type { Allowed } from './controls-list.js';
import { iconButton } from './icon-button.js';
import { clockTime, fillIn, type Words } from './strings.js';

export interface ControlsState {
  words: Words;
  record: RecordInfo | null;
  track: number;
  hasNext: boolean;
  paused: boolean;
  currentTime: number;
  duration: number;
  speed: number;
  pitch: number;
  volume: number;
  /** A control that could not work is left out. */
  can: Abilities;
  allowed: Allowed;
  /** The page's links that are not tracks. */
  otherLinks: HTMLAnchorElement[];
  muted: boolean;
  /** What went wrong, if anything. */
  message?: string;
}

export interface ControlRequests {
  togglePlay(): void;
  previous(): void;
  next(): void;
  pickSpeed(rpm: number): void;
  setPitch(percent: number): void;
  setVolume(volume: number): void;
  toggleMute(): void;
  openFiles(files: File[]): void;
}

const SPEEDS = [
  { label: 33, rpm: LONG_PLAY_RPM },
  { label: 45, rpm: 45 },
  { label: 78, rpm: 78 },
];

const valueOf = (event: Event): number => (event.target as HTMLInputElement).valueAsNumber;

const keepInside = (event: Event): void => event.stopPropagation();

export function pitchSlider(
  { pitch, can, allowed, words }: ControlsState,
  requests: ControlRequests,
): unknown {
  if (!can.changeRate || !allowed.pitch) return nothing;
  const percent = `${pitch > 0 ? '+' : ''}${Number(pitch.toFixed(1))}%`;
  return html`<div class="pitch" @dblclick=${() => requests.setPitch(0)}>
    <div class="way">
      <input
        part="pitch"
        type="range"
        min="-8"
        max="8"
        step="0.1"
        aria-label=${words.pitch}
        aria-orientation="vertical"
        aria-valuetext=${percent}
        .value=${live(`${pitch}`)}
        @input=${(event: Event) => requests.setPitch(valueOf(event))}
      />
      <span aria-hidden="true">${percent}</span>
    </div>
  </div>`;
}

function captionOf({ record, track, words }: ControlsState): { title: string; byline: string } {
  if (!record) return { title: words.noRecord, byline: '' };
  const { label, tracks } = record;
  const { artist = record.artist } = tracks[track];
  if (tracks.length === 1) return { title: label, byline: artist };
  const count = `${track + 1}/${tracks.length}`;
  return { title: tracks[track].title, byline: artist ? `${count} · ${artist}` : count };
}

function timeOf({ record, track, currentTime, duration, words }: ControlsState): string {
  if (!record) return '';
  // Not by `duration`, which is endless for a recording too, until its length is found.
  if (record.tracks[track].duration === Infinity) return words.live;
  return `${clockTime(currentTime)} / ${clockTime(duration)}`;
}

function nowPlaying(state: ControlsState, requests: ControlRequests): TemplateResult {
  const { title, byline } = captionOf(state);
  const action = state.paused ? 'play' : 'pause';
  return html`<div class="row">
    ${iconButton({
      part: 'start',
      icon: action,
      label: state.words[action],
      unavailable: !state.record,
      onClick: requests.togglePlay,
    })}
    <div class="names">
      <div part="title" dir="auto">${title}</div>
      <div part="artist" dir="auto">${byline}</div>
    </div>
    <div part="time">${timeOf(state)}</div>
  </div>`;
}

function speedButtons({ speed, can, allowed, words }: ControlsState, requests: ControlRequests): unknown {
  if (!can.changeRate || !allowed.speed) return nothing;
  return SPEEDS.map(
    ({ label, rpm }) =>
      html`<button
        part="button speed"
        class="speed"
        aria-label=${fillIn(words.speed, { rpm: label })}
        aria-pressed=${speed === rpm}
        @click=${() => requests.pickSpeed(rpm)}
      >
        ${label}
      </button>`,
  );
}

function trackButtons({ record, hasNext, words }: ControlsState, requests: ControlRequests): unknown {
  if (!record || record.tracks.length === 1) return nothing;
  return [
    iconButton({ part: 'previous', icon: 'previous', label: words.previous, onClick: requests.previous }),
    iconButton({
      part: 'next',
      icon: 'next',
      label: words.next,
      unavailable: !hasNext,
      onClick: requests.next,
    }),
  ];
}

function muteButton({ muted, can, words }: ControlsState, requests: ControlRequests): unknown {
  if (!can.mute) return nothing;
  const icon = muted ? 'muted' : 'sound';
  return iconButton({ part: 'mute', icon, label: words.mute, pressed: muted, onClick: requests.toggleMute });
}

function volumeSlider({ volume, can, words }: ControlsState, requests: ControlRequests): unknown {
  if (!can.changeVolume) return nothing;
  return html`<input
    part="volume"
    type="range"
    max="1"
    step="0.05"
    aria-label=${words.volume}
    aria-valuetext="${Math.round(volume * 100)}%"
    .value=${live(`${volume}`)}
    @input=${(event: Event) => requests.setVolume(valueOf(event))}
  />`;
}

function fileChoosers({ can, allowed, words }: ControlsState, requests: ControlRequests): unknown {
  if (!can.playFiles || !allowed.open) return nothing;
  const openPicker = ({ currentTarget }: Event): void => {
    const picker = (currentTarget as Element).nextElementSibling as HTMLInputElement;
    picker.click();
  };
  const onChosen = ({ target }: Event): void => {
    const picker = target as HTMLInputElement;
    const files = [...picker.files!];
    // So that the same file can be chosen again.
    picker.value = '';
    if (files.length > 0) requests.openFiles(files);
  };
  return html`${iconButton({ part: 'open', icon: 'open', label: words.open, onClick: openPicker })}
    <input type="file" multiple hidden @change=${onChosen} />
    ${iconButton({ part: 'open-folder', icon: 'folder', label: words.openFolder, onClick: openPicker })}
    <input type="file" webkitdirectory hidden @change=${onChosen} />`;
}

/** A copy, since the page's own is hidden with the tracks. A plain click goes to that one, with its target and listeners. */
function linkTo(original: HTMLAnchorElement): TemplateResult {
  const onClick = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    original.click();
  };
  const name =
    original.textContent.trim() || original.getAttribute('aria-label') || original.querySelector('img')?.alt;
  return html`<a part="link" dir="auto" href=${original.href} @click=${onClick}>${name || original.href}</a>`;
}

const linkRow = ({ otherLinks }: ControlsState): unknown =>
  otherLinks.length > 0 ? html`<div class="row links">${otherLinks.map(linkTo)}</div>` : nothing;

/** The front of the plinth. */
export function controlPanel(
  state: ControlsState,
  requests: ControlRequests,
  trackList: unknown,
): TemplateResult {
  return html`<div class="panel" part="controls" @input=${keepInside}>
    ${nowPlaying(state, requests)}
    <div part="message" role="alert">${state.message}</div>
    <div class="row">
      ${speedButtons(state, requests)}
      <span class="gap"></span>
      ${trackButtons(state, requests)} ${muteButton(state, requests)} ${volumeSlider(state, requests)}
      ${fileChoosers(state, requests)}
    </div>
    ${trackList} ${linkRow(state)}
  </div>`;
}

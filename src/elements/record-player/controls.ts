import { html, nothing, type TemplateResult } from 'lit';
import type { Transport } from '../../audio/transport.js';
import { LONG_PLAY_RPM } from '../../math/record-sizes.js';
import type { RecordPlayer } from './record-player.js';
import { clockTime, fillIn, type PlayerStrings } from './strings.js';

const SPEAKER = 'M4 9v6h4l5 4V5L8 9z';
const ICONS = {
  play: 'M8 5v14l12-7z',
  pause: 'M6.5 5h4v14h-4zm7 0h4v14h-4z',
  previous: 'M6 6h2v12H6zm12 0v12l-9-6z',
  next: 'M16 6h2v12h-2zM6 6v12l9-6z',
  sound: `${SPEAKER}m11 0a3.1 3.1 0 0 1 0 6zm0-4a7.1 7.1 0 0 1 0 14v-2a5.2 5.2 0 0 0 0-10z`,
  muted: `${SPEAKER}m11 2h6v2h-6z`,
  open: 'M3 5h7l2 2h9v12H3zm2 4v8h14V9z',
};

const SPEEDS: [label: number, rpm: number][] = [
  [33, LONG_PLAY_RPM],
  [45, 45],
  [78, 78],
];

function iconButton(
  part: string,
  label: string,
  icon: string,
  onClick: () => unknown,
  unavailable = false,
  pressed?: boolean,
): TemplateResult {
  // Not `disabled`, which would drop the focus of someone who has just reached the last track.
  return html`<button
    part="button ${part}"
    class=${part}
    title=${label}
    aria-label=${label}
    aria-disabled=${unavailable}
    aria-pressed=${pressed ?? nothing}
    @click=${onClick}
  >
    <svg viewBox="0 0 24 24"><path d=${icon} /></svg>
  </button>`;
}

const valueOf = (event: Event): number => (event.target as HTMLInputElement).valueAsNumber;

export function pitchFader(player: RecordPlayer, words: PlayerStrings): TemplateResult {
  const percent = `${player.pitch > 0 ? '+' : ''}${+player.pitch.toFixed(1)}%`;
  return html`<div class="pitch">
    <input
      part="pitch"
      type="range"
      min="-8"
      max="8"
      step="0.1"
      aria-label=${words.pitch}
      aria-valuetext=${percent}
      .value=${`${player.pitch}`}
      @input=${(event: Event) => (player.pitch = valueOf(event))}
      @dblclick=${() => (player.pitch = 0)}
    />
    <span aria-hidden="true">${percent}</span>
  </div>`;
}

/** The front of the plinth. */
export function controlPanel(
  player: RecordPlayer,
  transport: Transport,
  words: PlayerStrings,
  pickSpeed: (rpm: number) => void,
): TemplateResult {
  const { record, paused, muted, duration, track } = player;
  const many = !!record?.tracks[1];
  const title = many ? record.tracks[track].title : record?.label;
  const byline = many
    ? [`${track + 1}/${record.tracks.length}`, record.artist].filter(Boolean).join(' · ')
    : record?.artist;
  const time =
    duration === Infinity
      ? words.live
      : record && `${clockTime(player.currentTime)} / ${clockTime(duration)}`;
  const picker = (): HTMLInputElement => player.shadowRoot!.querySelector('[type=file]')!;
  const onFiles = (): void => {
    if (picker().files!.length) void player.loadRecord(picker().files!, true);
    picker().value = '';
  };
  const onVolume = (event: Event): void =>
    void Object.assign(player, { volume: valueOf(event), muted: false });

  return html`<div class="panel" part="controls" @input=${(event: Event) => event.stopPropagation()}>
    <div class="row">
      ${iconButton('start', paused ? words.play : words.pause, paused ? ICONS.play : ICONS.pause, () => (player.paused ? player.play() : player.pause()), !record)}
      <div class="names">
        <div part="title" dir="auto">${record ? title : words.noRecord}</div>
        <div part="artist" dir="auto">${byline}</div>
      </div>
      <div part="time">${time}</div>
    </div>
    <div part="message" role="alert">${player.error?.message}</div>
    <div class="row">
      ${SPEEDS.map(([label, rpm]) => html`<button part="button speed" class="speed" aria-label=${fillIn(words.speed, { rpm: label })} aria-pressed=${player.speed === rpm} @click=${() => pickSpeed(rpm)}>${label}</button>`)}
      <span class="gap"></span>
      ${
        many
          ? [
              iconButton('previous', words.previous, ICONS.previous, () => transport.previous()),
              iconButton('next', words.next, ICONS.next, () => player.track++, !record.tracks[track + 1]),
            ]
          : ''
      }
      ${iconButton('mute', words.mute, muted ? ICONS.muted : ICONS.sound, () => (player.muted = !player.muted), false, muted)}
      <input
        part="volume"
        type="range"
        max="1"
        step="0.05"
        aria-label=${words.volume}
        aria-valuetext="${Math.round(player.volume * 100)}%"
        .value=${`${player.volume}`}
        @input=${onVolume}
      />
      ${iconButton('open', words.open, ICONS.open, () => picker().click())}
      <input type="file" multiple hidden @change=${onFiles} />
    </div>
  </div>`;
}

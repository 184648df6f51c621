import { html, nothing, type TemplateResult } from 'lit';

const SPEAKER = 'M4 9v6h4l5 4V5L8 9z';
const ICONS = {
  play: 'M8 5v14l12-7z',
  pause: 'M6.5 5h4v14h-4zm7 0h4v14h-4z',
  previous: 'M6 6h2v12H6zm12 0v12l-9-6z',
  next: 'M16 6h2v12h-2zM6 6v12l9-6z',
  sound: `${SPEAKER}m11 0a3.1 3.1 0 0 1 0 6zm0-4a7.1 7.1 0 0 1 0 14v-2a5.2 5.2 0 0 0 0-10z`,
  muted: `${SPEAKER}m11 2h6v2h-6z`,
  open: 'M5 3h9l5 5v13H5zm2 2v14h10V9h-4V5zm5 6h3v1.8h-1.6v3.2a2 2 0 1 1-1.4-1.9z',
  folder: 'M3 5h7l2 2h9v12H3zm2 4v8h14V9z',
};

interface IconButton {
  part: string;
  icon: keyof typeof ICONS;
  label: string;
  onClick(event: MouseEvent): void;
  unavailable?: boolean;
  /** Only for a toggle. */
  pressed?: boolean;
}

export function iconButton({
  part,
  icon,
  label,
  onClick,
  unavailable = false,
  pressed,
}: IconButton): TemplateResult {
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
    <svg viewBox="0 0 24 24"><path d=${ICONS[icon]} /></svg>
  </button>`;
}

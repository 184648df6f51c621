import { html, nothing, type TemplateResult } from 'lit';

/** The words that screen readers and tooltips give. */
export const STRINGS = {
  photos: '360° view',
  left: 'Turn left',
  right: 'Turn right',
  play: 'Play',
  pause: 'Pause',
};

export type PhotoStrings = typeof STRINGS;

const ICONS = {
  left: 'M14 7l-5 5 5 5',
  right: 'M10 7l5 5-5 5',
  play: 'M9.5 7.5v9l7-4.5z',
  pause: 'M9.2 7.5v9M14.8 7.5v9',
};

export interface Controls {
  strings: PhotoStrings;
  /** What its button would do. Undefined if it has no motor. */
  motor?: 'play' | 'pause';
  onStride(way: number): void;
  onMotor(): void;
}

/** The arrows are no tab stops, since the keyboard has its own. */
export function drawControls({ strings, motor, onStride, onMotor }: Controls): TemplateResult {
  const button = (name: keyof typeof ICONS, onClick: () => void): TemplateResult =>
    html`<button
      part="button"
      class=${name}
      type="button"
      title=${strings[name]}
      tabindex=${name === motor ? 0 : -1}
      @click=${onClick}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>
    </button>`;
  return html`<div part="controls">
    ${button('left', () => onStride(-1))}
    <span class="hint" aria-hidden="true">360°</span>
    ${button('right', () => onStride(1))} ${motor ? button(motor, onMotor) : nothing}
  </div>`;
}

import { html } from 'lit';
import { TUBE } from '../../artwork/shapes.js';

export const tonearm = html`
  <svg viewBox="-40 -70 80 320" fill="none" aria-hidden="true">
    <linearGradient id="steel">
      <stop stop-color="#55585e" />
      <stop offset=".3" stop-color="#f6f7f9" />
      <stop offset=".6" stop-color="#a4a8af" />
      <stop offset="1" stop-color="#46484d" />
    </linearGradient>
    <filter id="blur" x="-1" width="3"><feGaussianBlur stdDeviation="2.4" /></filter>
    <circle r="33" fill="#000" opacity=".25" filter="url(#blur)" />
    <circle r="32" class="dark" stroke="#8f939b" stroke-width="1.8" />
    <circle r="27.5" stroke="#b9bcc3" stroke-width="2.4" stroke-dasharray=".5 2.38" />
    <g class="shadow" part="shadow">
      <path
        d="${TUBE}M10 204-2 235M0-52v16"
        stroke="#000"
        stroke-width="11"
        stroke-linecap="round"
        filter="url(#blur)"
      />
    </g>
    <g stroke-linecap="round">
      <path class="grip" d="${TUBE}L0 230" stroke="#0000" stroke-width="26" />
      <path d=${TUBE} stroke="#4b4e54" stroke-width="8" />
      <path d=${TUBE} class="tube" stroke-width="6.4" />
      <path d=${TUBE} stroke="#fff" stroke-width="1.8" opacity=".85" transform="translate(-1.2)" />
    </g>
    <rect x="-15" y="-58" width="30" height="21" rx="2.5" fill="url(#steel)" />
    <rect x="-13.5" y="-37" width="27" height="7" rx="1" class="dark" />
    <path d="M-10-36v3m5 0v-3m5 0v3m5 0v-3m5 0v3" stroke="#c3c6cc" stroke-width=".7" />
    <path d="M-15-53h30m0 4h-30m0 4h30" stroke="#0006" stroke-width=".7" />
    <rect x="-19" y="-4.5" width="38" height="9" rx="2" fill="url(#steel)" />
    <circle r="12.5" class="dark" stroke="#c3c6cc" stroke-width="2" />
    <circle r="5" fill="url(#steel)" />
    <g transform="translate(0 230) rotate(21)">
      <path d="M7-15h9q5 0 7-4" class="tube" stroke-width="2.4" stroke-linecap="round" />
      <rect x="-5.5" y="-42" width="11" height="11" rx="1.5" fill="url(#steel)" />
      <rect x="-5" y="-8" width="10" height="11.5" rx="2" class="cartridge" />
      <path d="M-5-32H5l4 7v20q0 2-2 2H-7q-2 0-2-2v-20z" class="dark" stroke="#9a9da4" stroke-width=".7" />
      <path d="M-4.5-17v8m9-8v8M0-27v3" stroke="#c3c6cc" stroke-width="2" stroke-linecap="round" />
      <circle r=".9" fill="#fff" part="stylus" />
    </g>
  </svg>
`;

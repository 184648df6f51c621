// Draws the recipes' film strip: a knob whose light and shadow stay where they are, inside an arc that fills up.
import { writeFileSync } from 'node:fs';

const FRAMES = 61;
const SIZE = 80;
const SWEEP = 270;
const ARC_RADIUS = 36;

function arcTo(degrees) {
  const pointAt = (angle) =>
    [Math.sin, (radians) => -Math.cos(radians)].map((part) =>
      (ARC_RADIUS * part((angle * Math.PI) / 180)).toFixed(2),
    );
  const isLong = degrees + SWEEP / 2 > 180;
  return `M${pointAt(-SWEEP / 2)}A${ARC_RADIUS} ${ARC_RADIUS} 0 ${Number(isLong)} 1 ${pointAt(degrees)}`;
}

function frame(index) {
  const degrees = SWEEP * (index / (FRAMES - 1) - 0.5);
  const turned = `transform="rotate(${degrees.toFixed(1)})"`;
  return `<g transform="translate(${SIZE / 2} ${SIZE * (index + 0.5)})"><use href="#base"/><path d="${arcTo(degrees)}" stroke="#f0763c" stroke-width="3.5"/><use href="#grip" ${turned}/><use href="#cap"/><use href="#mark" ${turned}/></g>`;
}

writeFileSync(
  'demo/images/knob-strip.svg',
  `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE * FRAMES}" viewBox="0 0 ${SIZE} ${SIZE * FRAMES}" fill="none" stroke-linecap="round">
<defs>
<radialGradient id="shadow"><stop offset=".7" stop-opacity=".55"/><stop offset="1" stop-opacity="0"/></radialGradient>
<linearGradient id="side" x2=".3" y2="1"><stop stop-color="#62666f"/><stop offset="1" stop-color="#17181b"/></linearGradient>
<linearGradient id="metal" x2=".6" y2="1"><stop stop-color="#fafbfc"/><stop offset=".5" stop-color="#c3c7ce"/><stop offset="1" stop-color="#8b9099"/></linearGradient>
<g id="base"><circle cy="4" r="33" fill="url(#shadow)"/><path d="${arcTo(SWEEP / 2)}" stroke="#888" stroke-opacity=".35" stroke-width="3.5"/><circle r="28" fill="url(#side)"/></g>
<circle id="grip" r="25.5" pathLength="40" stroke="#000" stroke-opacity=".45" stroke-width="5" stroke-dasharray="1" stroke-linecap="butt"/>
<circle id="cap" r="22" fill="url(#metal)" stroke="#fff" stroke-opacity=".5"/>
<path id="mark" d="M0-18v9" stroke="#202125" stroke-width="3"/>
</defs>
${Array.from({ length: FRAMES }, (_, index) => frame(index)).join('\n')}
</svg>
`,
);

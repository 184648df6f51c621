// The light on the plinth, which is only as opaque as the page's colour for it.
import { css, unsafeCSS } from 'lit';
import { perWindow } from '../../dom/own-window.js';

export const HAS_RELATIVE_COLORS = unsafeCSS(
  '(color: rgb(from light-dark(red, red) 0 0 0 / calc(alpha * 0.5)))',
);

/** Typed, so that an image given as `--player-color` counts as opaque. A shadow root cannot have `@property`. */
export const registerPlinthColor = perWindow((view) => {
  try {
    view.CSS.registerProperty({
      name: '--turntable-plinth',
      syntax: '<color>',
      inherits: false,
      initialValue: '#000',
    });
  } catch {
    // Another copy of the library has done it, or the browser has no relative colours to use it in.
  }
});

export const plinthStyles = css`
  .plinth {
    --turntable-plinth: var(--player-color, #000);
    --gloss: #fff2;
    --shade: #0001;
    --bevel: #fff4;
    --edge: #0002;
    --shadow: #0008;
    --seam: var(--line);
    background:
      linear-gradient(150deg, var(--gloss), #0000 45%, var(--shade)), var(--player-color, var(--usual-color));
    box-shadow:
      inset 0 1px var(--bevel),
      0 0 0 1px var(--edge),
      0 14px 30px -12px var(--shadow);
  }
  @supports ${HAS_RELATIVE_COLORS} {
    .plinth {
      --gloss: rgb(from var(--turntable-plinth) 255 255 255 / calc(alpha * 0.133));
      --shade: rgb(from var(--turntable-plinth) 0 0 0 / calc(alpha * 0.067));
      --bevel: rgb(from var(--turntable-plinth) 255 255 255 / calc(alpha * 0.267));
      --edge: rgb(from var(--turntable-plinth) 0 0 0 / calc(alpha * 0.133));
      --shadow: rgb(from var(--turntable-plinth) 0 0 0 / calc(alpha * 0.533));
      --seam: rgb(from var(--turntable-plinth) 128 128 128 / calc(alpha * 0.33));
    }
  }
`;

// The page's accent, and two colours that keep it readable: `--on-accent` for text on it, `--accent-ink` for text and lines in it.
import { css } from 'lit';
import { HAS_RELATIVE_COLORS } from './plinth.js';

/** Black and white read equally well on this luminance, at 4.58 to 1. */
const MIDDLE_LUMINANCE = 0.179;
/** Luminances that reach 4.5 to 1 on the usual light plinth, and on the dark one. */
const BRIGHTEST_DARK_INK = 0.095;
const DIMMEST_LIGHT_INK = 0.3;
/** In the `xyz` colour space, where `y` is the luminance. */
const WHITE = { x: 0.9505, z: 1.089 };

export const accentStyles = css`
  .plinth {
    --accent: var(--player-accent-color, var(--usual-accent-color));
    --on-accent: var(--usual-accent-text-color);
    --accent-ink: var(--accent);
  }
  @supports ${HAS_RELATIVE_COLORS} {
    .plinth {
      --is-dark: clamp(0, (${MIDDLE_LUMINANCE} - y) * 1000000, 1);
      --on-accent: color(
        from var(--accent) xyz calc(${WHITE.x} * var(--is-dark)) var(--is-dark)
          calc(${WHITE.z} * var(--is-dark)) / 1
      );

      /* The plinth may be an image or transparent, so the text's colour says whether to darken or to lighten.
         A relative colour reads only one other, so both go into this mix. With dark text it is the accent at half
         its brightness, and with light text at half its alpha. */
      --accent-and-text: color-mix(
        in xyz,
        color(from var(--accent) xyz x y z / 1),
        color(from var(--plinth-text) xyz 0 0 0 / var(--is-dark))
      );
      --text-is-dark: (2 * alpha - 1);
      --white-share: ((1 - var(--text-is-dark)) * max(0, ${DIMMEST_LIGHT_INK} - y) / max(0.01, 1 - y));
      --dark-share: min(2, ${BRIGHTEST_DARK_INK} / max(0.01, y));
      --accent-share: (var(--text-is-dark) * (var(--dark-share) - 1) + 1 - var(--white-share));
      --accent-ink: color(
        from var(--accent-and-text) xyz calc(x * var(--accent-share) + ${WHITE.x} * var(--white-share))
          calc(y * var(--accent-share) + var(--white-share))
          calc(z * var(--accent-share) + ${WHITE.z} * var(--white-share)) / 1
      );
    }
  }
`;

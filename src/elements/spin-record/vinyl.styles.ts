import { css, unsafeCSS } from 'lit';

/** How much of the light each ring catches: none on the label, a little where it is smooth, and most in the grooves. */
const GROOVES = unsafeCSS(`radial-gradient(
    closest-side,
    #0000 calc(var(--paper) + 1%),
    #0005 calc(var(--lock) - 0.3%) calc(var(--end) + 0.8%),
    #000 calc(var(--end) + 1.2%) calc(var(--start) - 0.3%),
    #0005 var(--start)
  ),
  repeating-radial-gradient(closest-side, #000, #000d 1.3%, #000 1.7%, #000c 3.1%, #000 4.3%),
  repeating-radial-gradient(circle, #000, #0008 1.2px, #000 2.4px)`);

/** Grooves look the same at any angle and the sheen belongs to the light, so only a pattern has to turn. */
export const vinylStyles = css`
  .vinyl .rotor {
    --vinyl: var(--record-color, #111113);
    --soft: #e6ecff17;
    --bright: #e6ecff70;
    --gap: #0006;
    background: var(--vinyl);
    box-shadow: var(--record-shadow, 0 0 0 1px #8889);
    forced-color-adjust: none;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  @supports (color: color-mix(in srgb, red, red)) {
    .vinyl .rotor {
      --sheen: var(--record-sheen, #e6ecff);
      --soft: color-mix(in srgb, var(--sheen) 9%, transparent);
      --bright: color-mix(in srgb, var(--sheen) 44%, transparent);
      --gap: color-mix(in srgb, color-mix(in srgb, var(--vinyl) 76%, #000) 75%, transparent);
    }
  }
  .vinyl .rotor::before,
  .vinyl .rotor::after {
    content: '';
    position: absolute;
    z-index: 1;
    inset: 0;
    border-radius: 50%;
    pointer-events: none;
  }
  /* The grooves only let light and shade through, and so keep the colour of what is under them. */
  .vinyl .rotor::before {
    --shade: #00000026;
    /* Firefox draws a repeating one wrongly under a mask. */
    background: conic-gradient(
      from 5deg,
      var(--shade),
      var(--soft) 5%,
      var(--bright) 11%,
      var(--soft) 17%,
      var(--shade) 26%,
      var(--soft) 36%,
      var(--shade) 48%,
      var(--soft) 55%,
      var(--bright) 61%,
      var(--soft) 67%,
      var(--shade) 76%,
      var(--soft) 86%,
      var(--shade)
    );
    /* stylelint-disable plugin/browser-compat -- Every browser has one of the two spellings. */
    -webkit-mask-image: ${GROOVES};
    -webkit-mask-composite: source-in;
    mask-image: ${GROOVES};
    mask-composite: intersect;
    /* stylelint-enable plugin/browser-compat */
  }
  /* The locked groove, the rim, and the gaps between tracks. */
  .vinyl .rotor::after {
    background:
      radial-gradient(
        closest-side,
        #0000 calc(var(--lock) - 0.3%),
        #9994 var(--lock),
        #0000 calc(var(--lock) + 0.3%) 98.8%,
        #9993 99.3%,
        #0001
      ),
      var(--record-bands, var(--bands));
    color: var(--gap);
  }
  /* Above them, or they would need a layer of their own while it turns. */
  .vinyl .face {
    z-index: 2;
  }
  /* It cuts off the empty corners of what turns, which would be drawn too. */
  .square {
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }
  .pressing,
  .pressing > :not(.face) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: 50%;
    object-fit: cover;
    pointer-events: none;
  }
  /* It is painted once, under any renderer. */
  .pressing {
    display: grid;
    place-items: center;
    will-change: transform;
  }
  .pattern {
    overflow: hidden;
    color: var(--record-second-color, #efe6d2);
  }
  .patterned.vinyl .rotor {
    --gap: #0003;
  }
`;

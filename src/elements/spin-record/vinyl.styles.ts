import { css } from 'lit';

/** How much of the light each ring catches: none on the label, a little where it is smooth, and most in the grooves. */
const GROOVES = css`radial-gradient(
    closest-side,
    #0000 calc(var(--paper) + 1%),
    #0005 calc(var(--lock) - 0.3%) calc(var(--end) + 0.8%),
    #000 calc(var(--end) + 1.2%) calc(var(--start) - 0.3%),
    #0005 var(--start)
  ),
  repeating-radial-gradient(closest-side, #000, #000d 1.3%, #000 1.7%, #000c 3.1%, #000 4.3%),
  repeating-radial-gradient(circle, #000, #0008 1.2px, #000 2.4px)`;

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
    background: repeating-conic-gradient(
      from 5deg,
      #0003,
      var(--soft) 5%,
      var(--bright) 11%,
      var(--soft) 17%,
      #0003 26%,
      var(--soft) 36%,
      #0003 50%
    );
    -webkit-mask-image: ${GROOVES};
    -webkit-mask-composite: source-in;
    mask-image: ${GROOVES};
    mask-composite: intersect;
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
  .pressing,
  .pressing > :not(.face) {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: 50%;
    overflow: hidden;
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
    color: var(--record-second-color, #efe6d2);
  }
  .patterned.vinyl .rotor {
    --gap: #0003;
  }
`;

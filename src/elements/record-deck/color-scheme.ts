// The deck's own colours, which follow the `color-scheme` that it inherits.
import { css, type LitElement, type ReactiveController, unsafeCSS } from 'lit';

const COLORS = Object.entries({
  '--usual-color': { light: '#dddcd8', dark: '#26272c' },
  '--usual-text-color': { light: '#1c1c20', dark: '#f1efea' },
  '--usual-accent-color': { light: '#b8381f', dark: '#ff8a5c' },
  '--usual-accent-text-color': { light: '#fff', dark: '#1c1c20' },
});

const declare = (pick: (pair: { light: string; dark: string }) => string): ReturnType<typeof unsafeCSS> =>
  unsafeCSS(COLORS.map(([name, pair]) => `${name}: ${pick(pair)};`).join(''));

const HAS_LIGHT_DARK = '(color: light-dark(red, red))';

export const colorSchemeStyles = css`
  .plinth {
    ${declare(({ light, dark }) => `light-dark(${light}, ${dark})`)}
  }
  @supports not ${unsafeCSS(HAS_LIGHT_DARK)} {
    .sealed {
      color: CanvasText;
      transition: color 1ms;
    }
    .plinth {
      ${declare(({ light }) => light)}
    }
    .dark .plinth {
      ${declare(({ dark }) => dark)}
    }
  }
`;

/** Stands in for `light-dark()`. The system's text colour shows the scheme, and its transition tells of a change. */
export class ColorSchemeController implements ReactiveController {
  readonly #host: LitElement;

  constructor(host: LitElement) {
    this.#host = host;
    if (!CSS.supports(HAS_LIGHT_DARK)) host.addController(this);
  }

  hostUpdated(): void {
    const sealed = this.#host.renderRoot.querySelector<HTMLElement>('.sealed')!;
    const follow = (): void => {
      const red = Number(/\d+/.exec(getComputedStyle(sealed).color)?.[0]);
      sealed.classList.toggle('dark', red > 127);
    };
    sealed.ontransitionend = follow;
    follow();
  }
}

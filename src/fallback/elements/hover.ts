import { each, listen, runAll } from '../dom.js';

export interface Hover {
  /** Whether the element or the link or button round it is hovered or has the focus. It listens from then on. */
  isWanted(): boolean;
  stopListening(): void;
}

function controlRound(element: HTMLElement): HTMLElement {
  let control: Node | null = element;
  while (control && !/^(a|button)$/i.test(control.nodeName)) control = control.parentNode;
  return (control as HTMLElement | null) ?? element;
}

/** For `play-on="hover"`. */
export function createHover(element: HTMLElement, onChange: () => void): Hover {
  const state = { hovered: false, focused: false };
  const stops: (() => void)[] = [];

  function follow(target: HTMLElement, name: keyof typeof state, types: [on: string, off: string]): void {
    state[name] = false;
    each(types, (type, index) => {
      const stop = listen(target, type, () => {
        state[name] = index === 0;
        onChange();
      });
      stops.push(stop);
    });
  }

  return {
    isWanted() {
      if (stops.length === 0) {
        follow(controlRound(element), 'hovered', ['mouseover', 'mouseout']);
        follow(controlRound(element), 'focused', ['focus', 'blur']);
      }
      return state.hovered || state.focused;
    },
    stopListening: () => runAll(stops),
  };
}

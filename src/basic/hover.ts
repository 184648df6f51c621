import { each, listen } from '../legacy/dom.js';

function controlRound(element: HTMLElement): HTMLElement {
  let control: Node | null = element;
  while (control && !/^(a|button)$/i.test(control.nodeName)) control = control.parentNode;
  return (control as HTMLElement | null) ?? element;
}

/** For `play-on="hover"`. Returns whether the element is hovered, or it or the link or button round it has the focus. */
export function watchHover(element: HTMLElement, onChange: () => void): () => boolean {
  const state = { hovered: false, focused: false };
  const follow = (target: HTMLElement, name: keyof typeof state, types: [on: string, off: string]): void =>
    each(types, (type, index) =>
      listen(target, type, () => {
        state[name] = index === 0;
        onChange();
      }),
    );
  follow(element, 'hovered', ['mouseover', 'mouseout']);
  follow(controlRound(element), 'focused', ['focus', 'blur']);
  return () => state.hovered || state.focused;
}

import { setOrRemove } from '../../dom/host-attributes.js';

export interface Role {
  /** Undefined for decoration, and for text that speaks for itself. */
  role?: 'slider' | 'img';
  name: string;
  degrees: number;
}

/** On a box inside the element, since a slider can have no buttons in it. */
export function describe(stage: Element, { role, name, degrees }: Role): void {
  const value = Math.round(degrees) % 360;
  const ofSlider = {
    tabindex: 0,
    'aria-valuemin': 0,
    'aria-valuemax': 359,
    'aria-valuenow': value,
    'aria-valuetext': `${value}°`,
  };
  setOrRemove(stage, 'role', role);
  setOrRemove(stage, 'aria-label', role && name);
  for (const [key, text] of Object.entries(ofSlider))
    setOrRemove(stage, key, role === 'slider' ? `${text}` : undefined);
}

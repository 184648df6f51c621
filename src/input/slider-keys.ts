const STEPS_BY_KEY: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/** How many steps a key asks of a slider, by the WAI-ARIA pattern. Shortcuts are left to the browser. */
export const sliderSteps = (event: KeyboardEvent): number | undefined =>
  event.altKey || event.ctrlKey || event.metaKey ? undefined : STEPS_BY_KEY[event.key];

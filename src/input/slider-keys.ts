const stepsByKey = (pageSteps: number): Record<string, number | undefined> => ({
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: pageSteps,
  PageDown: -pageSteps,
  Home: -Infinity,
  End: Infinity,
});

/** How many steps a key asks of a slider, by the WAI-ARIA pattern. Shortcuts are left to the browser. */
export const sliderSteps = (event: KeyboardEvent, pageSteps = 10): number | undefined =>
  event.altKey || event.ctrlKey || event.metaKey ? undefined : stepsByKey(pageSteps)[event.key];

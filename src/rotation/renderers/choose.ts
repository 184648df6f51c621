import type { RendererSetting } from '../../attributes/keywords.js';

/** `still` is what is left where nothing can turn a picture. */
export type RendererName = Exclude<RendererSetting, 'auto'> | 'still';

export function chooseRenderer(setting: RendererSetting): RendererName {
  if (setting !== 'auto') return setting;
  // Transforms first: IE9 has both, and `style.filter` exists in today's browsers too.
  if (CSS.supports('transform', 'none')) return 'css';
  return 'filters' in document.documentElement ? 'matrix-filter' : 'still';
}

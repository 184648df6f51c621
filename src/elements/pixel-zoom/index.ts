import { PixelZoom } from './pixel-zoom.js';

PixelZoom.define();

export { PixelEvent } from './pixel-event.js';
export { PixelZoom };

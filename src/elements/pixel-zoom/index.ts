import { PixelZoom } from './pixel-zoom.js';

PixelZoom.define();

export { PixelZoom };

// A lazy file: what makes the sounds of a hand, of track changes and of the surface.
export { Joiner } from './joins/joiner.js';
export { SurfaceNoise } from './noise/surface-noise.js';
export { Scratcher } from './scratch/scratcher.js';

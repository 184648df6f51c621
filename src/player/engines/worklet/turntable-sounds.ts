// A lazy file: all that feeds and steers the worklet.
export { Pickup } from './pickup.js';

import { SpinWheel } from './spin-wheel.js';

SpinWheel.define();

export { WedgeEvent } from './wedge-event.js';
export { SpinWheel };

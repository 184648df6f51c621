import { SpinPhotos } from './spin-photos.js';

SpinPhotos.define();

export { TurnEvent } from '../shared/turn-event.js';
export { SpinPhotos };

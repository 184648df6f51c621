// Generated from the JSDoc by `npm run api`.
import '../typings/react.js';

export { AffineBox } from './components/affine-box.js';
export { PivotArm } from './components/pivot-arm.js';
export { PivotDial } from './components/pivot-dial.js';
export { PixelZoom } from './components/pixel-zoom.js';
export { RecordDeck } from './components/record-deck.js';
export { RecordPlayer } from './components/record-player.js';
export { RecordSleeve } from './components/record-sleeve.js';
export { SpinPhotos } from './components/spin-photos.js';
export { SpinRecord } from './components/spin-record.js';
export { SpinWheel } from './components/spin-wheel.js';

// First, for the sake of its own first import.
import './record-player/index.js';
import './affine-box/index.js';
import './pivot-arm/index.js';
import './pivot-dial/index.js';
import './pixel-zoom/index.js';
import './record-deck/index.js';
import './record-sleeve/index.js';
import './spin-photos/index.js';
import './spin-record/index.js';
import './spin-wheel/index.js';

export * from './classes.js';

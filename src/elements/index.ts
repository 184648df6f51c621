import './pivot-arm/index.js';
import './spin-record/index.js';

export * from './classes.js';

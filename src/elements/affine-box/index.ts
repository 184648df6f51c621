import { AffineBox } from './affine-box.js';

AffineBox.define();

export { AffineBox };

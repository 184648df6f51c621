import { filterPlacement } from '../../math/filter-placement.js';
import type { Matrix } from '../../math/geometry.js';
import { envelope } from '../../math/envelope.js';
import { aboutPoint, compose, rotate, translate } from '../../math/matrix.js';
import type { MatrixRenderer } from './renderer.js';
import { SteppedRenderer } from './stepped.js';

/**
 * Internet Explorer's matrix filter. No browser has both Lit and the filter, so a transform stands in for
 * it, flaw included: it ignores the pivot. Only the computed offsets put the picture right.
 */
export class MatrixFilterRenderer extends SteppedRenderer implements MatrixRenderer {
  #placed?: Matrix;

  place(matrix: Matrix): void {
    this.#placed = matrix;
    this.refresh();
  }

  override dispose(): void {
    super.dispose();
    this.surface.rotor.style.filter = '';
    delete this.surface.rotor.dataset.filter;
  }

  protected show(degrees: number): void {
    const { style, dataset } = this.surface.rotor;
    const { box } = this;
    const matrix = this.#placed ?? rotate(degrees);
    const { filter, left, top } = filterPlacement(matrix, box, box);
    const { x, y } = envelope(matrix, box);
    const pinned = compose(translate(-x, -y), matrix);
    style.filter = filter;
    dataset.filter = filter;
    this.position(left, top, aboutPoint(pinned, { x: -box.x, y: -box.y }));
  }
}

import type { Access } from '../request.js';
import type { Source } from '../source.js';

/** Puts what the browser cannot play as it is into a wrapping that it can. */
export interface Converter {
  /** Its length in seconds, with as little read as can be. NaN if the browser is to be asked. */
  measure(source: Source, access: Access): Promise<number>;
  /** Undefined if the browser is to have it as it is. */
  convert(source: Source, access: Access): Promise<Blob | undefined>;
}

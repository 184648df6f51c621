import { seeksBlindly } from '../quirks.js';
import { sendsRanges } from '../../formats/request.js';

/**
 * Whether one source can be sought in, or change its rate, without harm. Only a browser that seeks blindly has its host
 * asked. Until that has said, which without CORS it never does, the source is neither safe nor unsafe.
 */
export class RangeCheck {
  #answer?: boolean;
  #asked = false;

  constructor(url = '') {
    if (!seeksBlindly() || !url.startsWith('http')) this.#answer = true;
  }

  get isSafe(): boolean {
    return this.#answer === true;
  }

  get isUnsafe(): boolean {
    return this.#answer === false;
  }

  async ask(url: string, crossOrigin: string | null): Promise<void> {
    if (this.isSafe || this.#asked) return;
    this.#asked = true;
    this.#answer = await sendsRanges(url, crossOrigin);
  }
}

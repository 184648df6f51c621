import { seeksBlindly } from '../quirks.js';
import { sendsRanges } from '../records/request.js';

/** Whether one source can be sought in without harm. Only an engine that seeks blindly has its host asked. */
export class RangeCheck {
  /** Undefined until the host has said, which without CORS it never does. */
  isSafe?: boolean;
  #asked = false;

  constructor(url = '') {
    if (!seeksBlindly() || !url.startsWith('http')) this.isSafe = true;
  }

  async ask(url: string, crossOrigin: string | null): Promise<void> {
    if (this.isSafe || this.#asked) return;
    this.#asked = true;
    this.isSafe = await sendsRanges(url, crossOrigin);
  }
}

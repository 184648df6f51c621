import type { Fault } from '../../player/tracks/faults.js';
import { messageOf, type Words } from './strings.js';

/** Like a `MediaError`, with a message for people and the cause as a word. */
export interface PlayerError {
  code: number;
  message: string;
  cause: string;
}

/** As on a `MediaError`, and not among an error's own fields. */
const ERROR_CODES: PropertyDescriptorMap = {
  MEDIA_ERR_ABORTED: { value: 1 },
  MEDIA_ERR_NETWORK: { value: 2 },
  MEDIA_ERR_DECODE: { value: 3 },
  MEDIA_ERR_SRC_NOT_SUPPORTED: { value: 4 },
};

export const errorOf = (fault: Fault, words: Words): PlayerError =>
  Object.defineProperties(
    { code: fault.code, cause: fault.cause, message: messageOf(fault, words) },
    ERROR_CODES,
  );

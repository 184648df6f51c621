// For the numbers that have no attribute. One that is refused warns, and changes nothing.
import { quantity } from '../../attributes/quantities.js';

const PLAIN = { '': 1 };

export const positionFormat = quantity(PLAIN, () => true, 'a number of seconds');

export const rateFormat = quantity(PLAIN, (rate) => rate > 0, 'a number above 0');

export const trackFormat = quantity(PLAIN, Number.isInteger, 'a whole number');

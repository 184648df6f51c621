// Notes are MIDI numbers. A bar has a bass note, a chord and a melody of one character to a half beat:
// a digit picks a note of the chord an octave up, and a dot lets the last one ring.
import { electricPiano, guitar, vibraphone } from './instruments.mjs';

const Cmaj9 = [36, [55, 59, 62, 64]];
const C6 = [36, [55, 57, 60, 64]];
const Am9 = [45, [55, 59, 60, 64]];
const Am7 = [45, [55, 57, 60, 64]];
const A7 = [45, [55, 57, 61, 64]];
const Dm9 = [38, [53, 57, 60, 64]];
const D7 = [38, [54, 57, 60, 62]];
const G13 = [43, [53, 57, 59, 64]];
const G7 = [43, [53, 55, 59, 62]];
const Fmaj7 = [41, [53, 57, 60, 64]];
const Em7 = [40, [55, 59, 62, 64]];

export const SCORES = {
  'low-tide': {
    bpm: 78,
    swing: 0.58,
    transpose: 3,
    comp: electricPiano,
    lead: vibraphone,
    strums: [0, 2.5],
    walk: [0, 2.5],
    chords: [Fmaj7, Em7, Dm9, Cmaj9],
    melody: ['3..2.1..', '2..1.0..', '1.23.2.1', '1.......', '..123.2.', '..012.1.', '3.2.1.0.', '2...0...'],
  },
  'harbour-lights': {
    bpm: 112,
    swing: 0.5,
    transpose: 2,
    comp: guitar,
    lead: electricPiano,
    strums: [0, 1.5, 3],
    walk: [0, 1.5, 2, 3.5],
    chords: [Cmaj9, Am9, Dm9, G13],
    melody: ['3..2..1.', '2..1..0.', '1.2.3..2', '3..1....', '0.1.2.3.', '3..2..1.', '2.1.0.1.', '2.......'],
  },
  'last-ferry': {
    bpm: 66,
    swing: 0.5,
    transpose: -2,
    comp: electricPiano,
    lead: guitar,
    strums: [0],
    walk: [0],
    chords: [Am9, Fmaj7, Cmaj9, Em7],
    melody: ['0123.2.1', '0123.2..', '0123.2.1', '2.1.0...', '3.2.1.2.', '3.2.1...', '0123.2.1', '1...0...'],
  },
  'sunday-drive': {
    bpm: 118,
    swing: 0.5,
    transpose: 4,
    comp: electricPiano,
    lead: guitar,
    strums: [0.5, 1.5, 2.5, 3.5],
    walk: [0, 1.5, 2, 3],
    verses: 2,
    chords: [C6, Am7, Fmaj7, G7],
    melody: ['0.23.2.0', '1.23.2..', '2.21.2.3', '3.2.1...', '0.23.2.0', '1.23.3.2', '3.21.2.1', '1.2.3...'],
  },
  'shellac-stomp': {
    bpm: 152,
    swing: 0.66,
    transpose: 5,
    comp: guitar,
    lead: vibraphone,
    strums: [1, 3],
    walk: [0, 2],
    verses: 2,
    chords: [C6, A7, D7, G7],
    melody: ['0123.23.', '32.1.2..', '0123.21.', '32.10...', '33.2.12.', '33.2.10.', '1.2.3.21', '0.1.2...'],
  },
};

// Generated from the JSDoc by `npm run api`.
'use client';
import { RecordPlayer as Element } from '../../elements/record-player/record-player.js';
import { createComponent } from '../create-component.js';

/** A turntable that plays audio, in place of `<audio controls>`. Its children are `<source>` elements, or `<a href>` links as tracks. */
export const RecordPlayer = createComponent('record-player', Element, {
  events: [
    'Play',
    'Pause',
    'TimeUpdate',
    'Ended',
    'RecordChange',
    'TrackChange',
    'Error',
    'Playing',
    'Waiting',
    'Seeking',
    'Seeked',
    'RateChange',
    'VolumeChange',
    'DurationChange',
    'LoadStart',
    'LoadedMetadata',
    'LoadedData',
    'CanPlay',
    'CanPlayThrough',
    'Progress',
    'Stalled',
    'Suspend',
    'Abort',
    'Emptied',
  ],
  times: ['spin-up', 'spin-down'],
});
export type RecordPlayer = Element;

// Generated from the JSDoc by `npm run api`.
'use client';
import {
  AffineBox as AffineBoxElement,
  PivotArm as PivotArmElement,
  PivotDial as PivotDialElement,
  PixelZoom as PixelZoomElement,
  RecordDeck as RecordDeckElement,
  RecordPlayer as RecordPlayerElement,
  RecordSleeve as RecordSleeveElement,
  SpinPhotos as SpinPhotosElement,
  SpinRecord as SpinRecordElement,
  SpinWheel as SpinWheelElement,
} from '../elements/classes.js';
import { createComponent } from './create-component.js';
import '../typings/react.js';

/** Puts any 2D transform on its content, and with `fit` takes up exactly the room that the result needs. */
export const AffineBox = /* @__PURE__ */ createComponent('affine-box', AffineBoxElement, {
  events: [],
  times: [],
});
export type AffineBox = AffineBoxElement;

/** An arm on a pivot: a tonearm, or with your own content a gauge's needle, a clock's hand or a knob. */
export const PivotArm = /* @__PURE__ */ createComponent('pivot-arm', PivotArmElement, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle', 'Error'],
  times: ['swing-time'],
});
export type PivotArm = PivotArmElement;

/** A round gauge in place of `<meter>`, or with `interactive` a round slider or a knob in place of `<input type="range">`. Its `<option value label>` children name marks. */
export const PivotDial = /* @__PURE__ */ createComponent('pivot-dial', PivotDialElement, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle'],
  times: ['swing-time'],
});
export type PivotDial = PivotDialElement;

/** Enlarges an image so that each pixel is an exact square. CSS sets its size. */
export const PixelZoom = /* @__PURE__ */ createComponent('pixel-zoom', PixelZoomElement, {
  events: ['Input', 'Pixel', 'Error'],
  times: [],
});
export type PixelZoom = PixelZoomElement;

/** A turntable that shows what is playing somewhere else. It makes no sound. */
export const RecordDeck = /* @__PURE__ */ createComponent('record-deck', RecordDeckElement, {
  events: [],
  times: [],
});
export type RecordDeck = RecordDeckElement;

/** A turntable that plays audio, in place of `<audio controls>`. Its children are `<source>` elements, or `<a href>` links as tracks. Besides the events below, it fires those of `<audio>`. */
export const RecordPlayer = /* @__PURE__ */ createComponent('record-player', RecordPlayerElement, {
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
export type RecordPlayer = RecordPlayerElement;

/** A record in its sleeve. Click it or drag it onto a `<record-player>`, or give it `href` to make it a link. Its `<a href>` children are tracks. */
export const RecordSleeve = /* @__PURE__ */ createComponent('record-sleeve', RecordSleeveElement, {
  events: ['Error'],
  times: [],
});
export type RecordSleeve = RecordSleeveElement;

/** A 360° view of a product, from photos that go once round it. */
export const SpinPhotos = /* @__PURE__ */ createComponent('spin-photos', SpinPhotosElement, {
  events: ['Load', 'Error', 'Grab', 'Input', 'Release', 'Change', 'Settle'],
  times: [],
});
export type SpinPhotos = SpinPhotosElement;

/** A record that spins, or anything else put inside it. */
export const SpinRecord = /* @__PURE__ */ createComponent('spin-record', SpinRecordElement, {
  events: ['Grab', 'Input', 'Release', 'Change', 'Settle', 'Error'],
  times: ['spin-up', 'spin-down'],
});
export type SpinRecord = SpinRecordElement;

/** A prize wheel, with a wedge for each `<option>` child. An option may have `value`, `label`, `disabled`, `hidden`, `data-weight`, `data-color` and `data-image`. */
export const SpinWheel = /* @__PURE__ */ createComponent('spin-wheel', SpinWheelElement, {
  events: ['BeforeSpin', 'Step', 'Result', 'Error'],
  times: ['spin-down'],
});
export type SpinWheel = SpinWheelElement;

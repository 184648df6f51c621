// Generated from the JSDoc by `npm run api`.
import type * as elements from '../elements/classes.js';

/** Each tag's class, its attributes, those of them that are times, and its events by their names in PascalCase. */
export interface Tags {
  'affine-box': {
    element: elements.AffineBox;
    attributes: 'transform' | 'pivot' | 'renderer' | 'fit';
    times: never;
    events: object;
  };
  'pivot-arm': {
    element: elements.PivotArm;
    attributes:
      | 'lifted'
      | 'for'
      | 'progress'
      | 'min'
      | 'max'
      | 'step'
      | 'value-min'
      | 'value-max'
      | 'value-step'
      | 'scale'
      | 'wrap'
      | 'options'
      | 'renderer'
      | 'src'
      | 'src-frames'
      | 'pivot'
      | 'stylus'
      | 'angle'
      | 'value'
      | 'rpm'
      | 'swing-time'
      | 'fps'
      | 'motion'
      | 'interactive'
      | 'drag'
      | 'detent'
      | 'wheel'
      | 'name'
      | 'disabled'
      | 'form';
    times: 'swing-time';
    events: {
      Grab: elements.TurnEvent;
      Input: elements.TurnEvent;
      Release: elements.TurnEvent;
      Change: elements.TurnEvent;
      Settle: elements.TurnEvent;
      Error: ErrorEvent;
    };
  };
  'pivot-dial': {
    element: elements.PivotDial;
    attributes:
      | 'appearance'
      | 'min'
      | 'max'
      | 'step'
      | 'low'
      | 'high'
      | 'optimum'
      | 'sweep'
      | 'start-angle'
      | 'origin'
      | 'ticks'
      | 'list'
      | 'unit'
      | 'scale'
      | 'wrap'
      | 'options'
      | 'value'
      | 'rpm'
      | 'swing-time'
      | 'fps'
      | 'motion'
      | 'interactive'
      | 'drag'
      | 'detent'
      | 'wheel'
      | 'name'
      | 'disabled'
      | 'form';
    times: 'swing-time';
    events: {
      Grab: elements.TurnEvent;
      Input: elements.TurnEvent;
      Release: elements.TurnEvent;
      Change: elements.TurnEvent;
      Settle: elements.TurnEvent;
    };
  };
  'pixel-zoom': {
    element: elements.PixelZoom;
    attributes: 'src' | 'label' | 'zoom' | 'x' | 'y' | 'grid';
    times: never;
    events: { Input: Event; Pixel: elements.PixelEvent; Error: ErrorEvent };
  };
  'record-deck': {
    element: elements.RecordDeck;
    attributes:
      | 'label'
      | 'artist'
      | 'cover'
      | 'size'
      | 'vinyl'
      | 'vinyl-src'
      | 'label-size'
      | 'label-text'
      | 'rpm'
      | 'playing'
      | 'duration'
      | 'fps'
      | 'renderer'
      | 'motion'
      | 'position';
    times: never;
    events: object;
  };
  'record-player': {
    element: elements.RecordPlayer;
    attributes:
      | 'src'
      | 'for'
      | 'cover'
      | 'label'
      | 'artist'
      | 'size'
      | 'vinyl'
      | 'vinyl-src'
      | 'label-size'
      | 'label-text'
      | 'rpm'
      | 'pitch'
      | 'autoplay'
      | 'loop'
      | 'crossorigin'
      | 'preload'
      | 'engine'
      | 'preserves-pitch'
      | 'group'
      | 'spin-up'
      | 'spin-down'
      | 'surface-noise'
      | 'chapters'
      | 'remember'
      | 'speed'
      | 'volume'
      | 'muted'
      | 'fps'
      | 'renderer'
      | 'motion'
      | 'tracklist'
      | 'controlslist';
    times: 'spin-up' | 'spin-down';
    events: {
      Play: Event;
      Pause: Event;
      TimeUpdate: Event;
      Ended: Event;
      RecordChange: Event;
      TrackChange: Event;
      Error: ErrorEvent;
      Playing: Event;
      Waiting: Event;
      Seeking: Event;
      Seeked: Event;
      RateChange: Event;
      VolumeChange: Event;
      DurationChange: Event;
      LoadStart: Event;
      LoadedMetadata: Event;
      LoadedData: Event;
      CanPlay: Event;
      CanPlayThrough: Event;
      Progress: Event;
      Stalled: Event;
      Suspend: Event;
      Abort: Event;
      Emptied: Event;
    };
  };
  'record-sleeve': {
    element: elements.RecordSleeve;
    attributes:
      | 'src'
      | 'cover'
      | 'label'
      | 'artist'
      | 'size'
      | 'vinyl'
      | 'vinyl-src'
      | 'label-size'
      | 'label-text'
      | 'rpm'
      | 'for'
      | 'href';
    times: never;
    events: { Error: ErrorEvent };
  };
  'spin-photos': {
    element: elements.SpinPhotos;
    attributes:
      | 'src'
      | 'alt'
      | 'reverse'
      | 'rpm'
      | 'paused'
      | 'play-on'
      | 'friction'
      | 'fps'
      | 'motion'
      | 'interactive'
      | 'angle'
      | 'frame';
    times: never;
    events: {
      Load: Event;
      Error: ErrorEvent;
      Grab: elements.TurnEvent;
      Input: elements.TurnEvent;
      Release: elements.TurnEvent;
      Change: elements.TurnEvent;
      Settle: elements.TurnEvent;
    };
  };
  'spin-record': {
    element: elements.SpinRecord;
    attributes:
      | 'rpm'
      | 'pivot'
      | 'paused'
      | 'play-on'
      | 'spin-up'
      | 'spin-down'
      | 'stop-at'
      | 'stop-step'
      | 'friction'
      | 'cover'
      | 'label'
      | 'artist'
      | 'size'
      | 'vinyl'
      | 'vinyl-src'
      | 'label-size'
      | 'label-text'
      | 'fps'
      | 'renderer'
      | 'motion'
      | 'src'
      | 'src-frames'
      | 'interactive'
      | 'angle';
    times: 'spin-up' | 'spin-down';
    events: {
      Grab: elements.TurnEvent;
      Input: elements.TurnEvent;
      Release: elements.TurnEvent;
      Change: elements.TurnEvent;
      Settle: elements.TurnEvent;
      Error: ErrorEvent;
    };
  };
  'spin-wheel': {
    element: elements.SpinWheel;
    attributes: 'rpm' | 'spin-down' | 'marker' | 'fps' | 'motion' | 'interactive' | 'disabled';
    times: 'spin-down';
    events: { BeforeSpin: Event; Step: elements.WedgeEvent; Result: elements.WedgeEvent; Error: ErrorEvent };
  };
}

// The rules of playback. They are pure: `Playback` carries out the effects.
import type { StateEventType } from '../events.js';
import type { EngineStatus } from '../../engines/engine.js';
import { NETWORK_ERROR } from '../../tracks/faults.js';
import type { Place, Side } from '../../tracks/side.js';
import { dropHold, hold, moveHand, release, undoHold } from './holding.js';
import { andThen, type Message, move, type Step, step } from './messages.js';
import {
  autoplay,
  callOffAutoplay,
  finishTrack,
  followEngine,
  goTo,
  isAtCut,
  load,
  pause,
  play,
  previous,
  reload,
  seek,
  skip,
} from './moving.js';
import {
  currentTrack,
  isPaused,
  isStopped,
  PLAYING,
  type PlaybackState,
  STOPPED,
  stopping,
  trackAfterFailure,
  trackTime,
} from './state.js';

/** For an engine that has stopped by itself. It ends any hold. */
const giveUp = (state: PlaybackState): Step =>
  andThen(dropHold(state), (free) => step({ ...free, phase: stopping(free.phase) }));

/** Ends any hold, and stops dead. */
const halt = (state: PlaybackState): Step =>
  andThen(giveUp(state), (stopped) => step(stopped, move('still')));

/** Nothing of the old record carries over but `loop`. */
const withNewSide = ({ loop }: PlaybackState, side: Side | undefined): PlaybackState => ({
  side,
  track: 0,
  phase: STOPPED,
  loop,
});

function put(state: PlaybackState, side: Side | undefined): Step {
  return andThen(halt(state), (halted) => {
    const next = withNewSide(halted, side);
    return side ? load(next, { track: 0, time: 0 }) : step(next, { type: 'load', source: undefined });
  });
}

function edit(state: PlaybackState, side: Side, engine: EngineStatus): Step {
  const moved = (place: Place): Place => {
    const { source, start } = state.side!.tracks[place.track];
    const same = side.counterpartOf(state.side!, place.track);
    const first = side.tracks.findIndex((track) => track.source === source);
    return side.placeIn(source, start + place.time, same) ?? { ...place, track: same ?? Math.max(0, first) };
  };
  const { track, time } = moved({ track: state.track, time: trackTime(state, engine) });
  const { phase } = state;
  if (phase.name !== 'held') return step({ ...state, side, track });
  const before = { ...phase.before, place: moved(phase.before.place) };
  return step({ ...state, side, track, phase: { ...phase, time, before } });
}

function fail(state: PlaybackState, code: number): Step {
  const source = currentTrack(state)?.source;
  if (!source) return halt(state);
  // With the connection lost, the next track would fail too.
  const next = code === NETWORK_ERROR || state.phase.name === 'held' ? undefined : trackAfterFailure(state);
  const left = next === undefined ? giveUp(state) : load(state, { track: next, time: 0 });
  return andThen(left, (after) => step(after, { type: 'diagnose', source, code }));
}

/** `state` has to be in step with `engine`. */
export function transition(state: PlaybackState, message: Message, engine: EngineStatus): Step {
  const { name: phase } = state.phase;
  switch (message.type) {
    case 'play':
      return play(state, engine);
    case 'autoplay':
      return autoplay(state, engine);
    case 'pause':
      return pause(state);
    case 'seek':
      return (isAtCut(state, engine) ? load : seek)(state, message.place);
    case 'select':
      return goTo(state, { track: message.track, time: 0 });
    case 'reload':
      return reload(state, engine);
    case 'previous':
      return previous(state, engine);
    case 'next':
      return skip(state);
    case 'set-loop':
      return step(message.loop === state.loop ? state : { ...state, loop: message.loop });
    case 'pick-speed':
      return step({ ...state, pickedSpeed: message.rpm });

    case 'hold':
      return hold(state, engine);
    case 'move-hand':
      return moveHand(state, message.place);
    case 'release':
      return release(state, engine, message.play);
    case 'undo-hold':
      return undoHold(state, engine);

    case 'put':
      return put(state, message.side);
    case 'edit':
      return edit(state, message.side, engine);
    case 'adopt':
      // If the page has started it, it plays on.
      return step(
        withNewSide(state, message.side),
        ...(engine.activity === 'running' ? [] : dropHold(state).effects),
      );
    case 'remove':
      return halt(callOffAutoplay(state));
    case 'offered': {
      const isAwaited = message.play && !!state.offer?.isAwaited;
      return step({ ...state, offer: { id: message.id, play: message.play, isAwaited } });
    }
    case 'arrived':
      return andThen(put(state, message.side), (next) => step({ ...next, phase: PLAYING }, move('spin-up')));
    case 'offer-over':
      return step({ ...state, offer: undefined, fault: message.fault ?? state.fault });

    case 'advanced':
      return followEngine(state, engine);
    case 'finished':
      return phase === 'held' ? step(state) : finishTrack(state);
    case 'ran-on':
      return followEngine({ ...state, track: message.track, fault: undefined }, engine);
    case 'failed':
      return fail(state, message.code);
    case 'noted':
      return step({ ...state, fault: message.fault });
    case 'fault-over':
      return step({ ...state, fault: undefined });
    case 'diagnosed': {
      const { side } = state;
      const wasSkipped =
        side?.options.skipsFailures &&
        side.tracks.some(
          ({ source }) => source === message.source && (source.failure || source.isIncomplete),
        );
      const stillHolds = wasSkipped || (message.source === currentTrack(state)?.source && isStopped(state));
      return step(stillHolds ? { ...state, fault: message.fault } : state);
    }
  }
}

/** The events that tell of a change, in order. They come from nowhere else, so `play` and `pause` alternate. */
export function eventsBetween(before: PlaybackState, after: PlaybackState): StateEventType[] {
  const events: StateEventType[] = [];
  if (!isPaused(before) && isPaused(after)) events.push('pause');
  if (after.side !== before.side) events.push('recordchange');
  else if (after.track !== before.track) events.push('trackchange');
  if (isOtherRangeOfSource(before, after)) events.push('durationchange');
  if (isPaused(before) && !isPaused(after)) events.push('play');
  if (movedUnderHand(before, after)) events.push('timeupdate');
  if (after.phase.name === 'finished' && !wasFinished(before)) events.push('ended');
  if (after.fault && after.fault !== before.fault) events.push('error');
  return events;
}

/** The engine has the same source as before, and so does not tell of the new length. */
function isOtherRangeOfSource(before: PlaybackState, after: PlaybackState): boolean {
  const [was, is] = [before, after].map(currentTrack);
  return !!was && was.source === is?.source && (was.start !== is.start || was.end !== is.end);
}

/** The engine waits during a hold, and so does not tell of these moves. */
const movedUnderHand = ({ phase: before }: PlaybackState, { phase: after }: PlaybackState): boolean =>
  before.name === 'held' && after.name === 'held' && before.time !== after.time;

/** A hand that takes hold of a finished record, and leaves it stopped, does not make it end again. */
const wasFinished = ({ phase }: PlaybackState): boolean =>
  phase.name === 'held'
    ? phase.before.phase.name === 'finished' && !phase.resumes
    : phase.name === 'finished';

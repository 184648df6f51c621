// The rules of playback. They are pure: `Playback` carries out the effects.
import type { StateEventType } from '../events.js';
import type { OutputStatus } from '../outputs/output.js';
import type { Side } from '../records/side.js';
import { dropHold, hold, moveHand, release, undoHold } from './holding.js';
import { andThen, type Message, type Step, step } from './messages.js';
import { callOffAutoplay, finishTrack, load, pause, play, previous, reload, seek } from './moving.js';
import { currentTrack, isPastRange, isPaused, type PlaybackState, STOPPED, stopping } from './state.js';

/** Ends any hold, and stops dead. */
const halt = (state: PlaybackState): Step =>
  andThen(dropHold(state), (free) =>
    step({ ...free, phase: stopping(free.phase) }, { type: 'stop', how: 'at-once' }),
  );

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

function fail(state: PlaybackState, code: number): Step {
  const source = currentTrack(state)?.source;
  if (!source) return halt(state);
  return andThen(halt(state), (halted) => step(halted, { type: 'diagnose', source, code }));
}

/** `state` has to be in step with `output`. */
export function transition(state: PlaybackState, message: Message, output: OutputStatus): Step {
  const { name: phase } = state.phase;
  switch (message.type) {
    case 'play':
      return play(state, output);
    case 'pause':
      return pause(state);
    case 'seek':
      return seek(state, message.place);
    case 'select':
      return load(state, { track: message.track, time: 0 });
    case 'previous':
      return previous(state, output);
    case 'set-loop':
      return step(message.loop === state.loop ? state : { ...state, loop: message.loop });
    case 'pick-speed':
      return step({ ...state, pickedSpeed: message.rpm });

    case 'hold':
      return hold(state, output);
    case 'move-hand':
      return moveHand(state, message.place);
    case 'release':
      return release(state, output, message.play);
    case 'undo-hold':
      return undoHold(state, output);

    case 'put':
      return put(state, message.side);
    case 'edit':
      return step({ ...state, side: message.side });
    case 'adopt':
      return andThen(dropHold(state), (free) => step(withNewSide(free, message.side)));
    case 'remove':
      return halt(callOffAutoplay(state));
    case 'offered':
      return step({ ...state, offer: { id: message.id, play: message.play } });
    case 'trial-over':
      return step({ ...state, offer: undefined, fault: message.fault ?? state.fault });

    case 'advanced':
      return phase === 'playing' && isPastRange(state, output) ? finishTrack(state) : step(state);
    case 'finished':
      return phase === 'held' ? step(state) : finishTrack(state);
    case 'stuck':
      return phase === 'playing' ? reload(state, output) : step(state);
    case 'failed':
      return fail(state, message.code);
    case 'diagnosed': {
      const stillHolds = message.source === currentTrack(state)?.source && isPaused(state);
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
  if (isPaused(before) && !isPaused(after)) events.push('play');
  if (movedUnderHand(before, after)) events.push('timeupdate');
  if (after.phase.name === 'finished' && !wasFinished(before)) events.push('ended');
  if (after.fault && after.fault !== before.fault) events.push('error');
  return events;
}

/** The output waits during a hold, and so does not tell of these moves. */
const movedUnderHand = ({ phase: before }: PlaybackState, { phase: after }: PlaybackState): boolean =>
  before.name === 'held' && after.name === 'held' && before.time !== after.time;

/** A hand that takes hold of a finished record, and leaves it stopped, does not make it end again. */
const wasFinished = ({ phase }: PlaybackState): boolean =>
  phase.name === 'held'
    ? phase.before.phase.name === 'finished' && !phase.resumes
    : phase.name === 'finished';

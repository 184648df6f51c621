import { withTimeout } from '../../with-timeout.js';
import { contextRate } from '../quirks.js';
import type { Outlet } from './outlet.js';

/** A context that is not allowed to start never says so. */
const RESUME_TIMEOUT_MS = 1500;

/** Safari's, for what a page's sound is to the system. */
const audioSession = (): { type: string } | undefined =>
  (navigator as { audioSession?: { type: string } }).audioSession;

interface Relay {
  node: AudioNode;
  play(): void;
  pause(): void;
}

/** Only Chromium lets a context choose its device. Elsewhere a media element can, and plays the context's sound. */
function relayTo(sinkId: string, context: AudioContext): Relay {
  const node = context.createMediaStreamDestination();
  const audio = new Audio();
  audio.srcObject = node.stream;
  const chosen = audio.setSinkId(sinkId);
  return {
    node,
    play() {
      chosen.then(() => audio.play()).catch(() => {});
    },
    pause: () => audio.pause(),
  };
}

/**
 * The page's one `AudioContext` for a device. Safari lets a context start only from a gesture, and then for good, so it is
 * kept. It runs only while something needs it, since it costs CPU even when it is silent.
 */
class SharedContext implements Outlet {
  readonly #sinkId: string;
  #context?: AudioContext;
  #relay?: Relay;
  #unlocked = false;
  #users = 0;
  #changedSession = false;

  constructor(sinkId: string) {
    this.#sinkId = sinkId;
  }

  get context(): AudioContext {
    if (!this.#context || this.#context.state === 'closed') {
      const sinkId = this.#sinkId;
      this.#context = new AudioContext({
        latencyHint: 'interactive',
        ...contextRate(),
        ...(sinkId && { sinkId }),
      });
      this.#relay = sinkId && !('sinkId' in this.#context) ? relayTo(sinkId, this.#context) : undefined;
      this.#context.addEventListener('statechange', () => this.#onStateChange());
      this.#unlocked = false;
    }
    return this.#context;
  }

  get destination(): AudioNode {
    const { context } = this;
    return this.#relay?.node ?? context.destination;
  }

  unlock(): void {
    const isReady = this.#unlocked && this.#context?.state !== 'closed';
    if (!isReady && globalThis.AudioWorklet) void this.#resume();
  }

  acquire(): Promise<boolean> {
    this.#users += 1;
    const session = audioSession();
    // Unlike a media element, Web Audio is otherwise silenced by an iPhone's silent switch.
    if (session?.type === 'auto') {
      session.type = 'playback';
      this.#changedSession = true;
    }
    return this.#resume();
  }

  release(): void {
    this.#users -= 1;
    this.#restIfIdle();
  }

  async #resume(): Promise<boolean> {
    const resumed = this.context.resume().then(() => {
      this.#unlocked = true;
      this.#relay?.play();
      this.#restIfIdle();
      return true;
    });
    return (await withTimeout(resumed, RESUME_TIMEOUT_MS)) ?? false;
  }

  #onStateChange(): void {
    const { state } = this.#context!;
    if (state === 'running') {
      // A new one starts by itself where that is allowed.
      this.#restIfIdle();
    } else if (state === 'interrupted') {
      // By a call or the lock screen. It may take a gesture to start again.
      this.#unlocked = false;
    } else if (state === 'suspended' && this.#users > 0) {
      void this.#resume();
    }
  }

  #restIfIdle(): void {
    if (this.#users > 0) return;
    this.#relay?.pause();
    this.#context?.suspend().catch(() => {});
    const session = audioSession();
    if (this.#changedSession && session?.type === 'playback') session.type = 'auto';
    this.#changedSession = false;
  }
}

const contexts = new Map<string, SharedContext>();

/** '' is the usual device. */
export function sharedContextFor(sinkId: string): Outlet {
  if (!contexts.has(sinkId)) contexts.set(sinkId, new SharedContext(sinkId));
  return contexts.get(sinkId)!;
}

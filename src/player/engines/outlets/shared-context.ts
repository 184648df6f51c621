import { withTimeout } from '../../with-timeout.js';
import { sleep } from '../../sleep.js';
import { contextRate, SILENCE_BEFORE_SUSPEND_SECONDS } from '../quirks.js';
import type { Outlet } from './outlet.js';

/** A context that is not allowed to start never says so. */
const RESUME_TIMEOUT_MS = 1500;
const LOOK_EVERY_MS = 25;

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
  /** Connected only while something needs the context. */
  #output?: GainNode;
  #relay?: Relay;
  /** On the context's clock. */
  #suspendAt = 0;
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
      this.#output = this.#context.createGain();
      this.#relay = sinkId && !('sinkId' in this.#context) ? relayTo(sinkId, this.#context) : undefined;
      this.#context.addEventListener('statechange', () => this.#onStateChange());
      this.#unlocked = false;
    }
    return this.#context;
  }

  get destination(): AudioNode {
    return this.#parts.output;
  }

  unlock(): void {
    const isReady = this.#unlocked && this.#context?.state !== 'closed';
    if (!isReady && globalThis.AudioWorklet) void this.#resume();
  }

  acquire(): Promise<boolean> {
    const { context, output } = this.#parts;
    output.connect(this.#relay?.node ?? context.destination);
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

  get #parts(): { context: AudioContext; output: GainNode } {
    return { context: this.context, output: this.#output! };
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
    if (this.#context) void this.#suspendOnceSilent(this.#context);
    const session = audioSession();
    if (this.#changedSession && session?.type === 'playback') session.type = 'auto';
    this.#changedSession = false;
  }

  async #suspendOnceSilent(context: AudioContext): Promise<void> {
    this.#output?.disconnect();
    this.#suspendAt = context.currentTime + SILENCE_BEFORE_SUSPEND_SECONDS;
    while (context.state === 'running' && context.currentTime < this.#suspendAt) await sleep(LOOK_EVERY_MS);
    if (this.#users === 0) await context.suspend().catch(() => {});
  }
}

const contexts = new Map<string, SharedContext>();

/** '' is the usual device. */
export function sharedContextFor(sinkId: string): Outlet {
  if (!contexts.has(sinkId)) contexts.set(sinkId, new SharedContext(sinkId));
  return contexts.get(sinkId)!;
}

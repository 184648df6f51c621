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

interface Wiring {
  context: AudioContext;
  /** Connected only while something needs the context. */
  output: GainNode;
  relay?: Relay;
}

function wireTo(sinkId: string): Wiring {
  const context = new AudioContext({
    latencyHint: 'interactive',
    ...contextRate(),
    ...(sinkId && { sinkId }),
  });
  const relay = sinkId && !('sinkId' in context) ? relayTo(sinkId, context) : undefined;
  return { context, output: context.createGain(), relay };
}

/**
 * The page's one `AudioContext` for a device. Safari lets a context start only from a gesture, and then for good, so it is
 * kept. It runs only while something needs it, since it costs CPU even when it is silent.
 */
class SharedContext implements Outlet {
  readonly #sinkId: string;
  #wiring?: Wiring;
  /** On the context's clock. */
  #suspendAt = 0;
  #unlocked = false;
  #users = 0;
  #changedSession = false;

  constructor(sinkId: string) {
    this.#sinkId = sinkId;
  }

  get context(): AudioContext {
    return this.#openWiring.context;
  }

  get destination(): AudioNode {
    return this.#openWiring.output;
  }

  unlock(): void {
    const isReady = this.#unlocked && this.#wiring?.context.state !== 'closed';
    if (!isReady && globalThis.AudioWorklet) void this.#resume();
  }

  acquire(): Promise<boolean> {
    const { context, output, relay } = this.#openWiring;
    output.connect(relay?.node ?? context.destination);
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

  /** Made at its first use, and again if the context has been closed. */
  get #openWiring(): Wiring {
    if (!this.#wiring || this.#wiring.context.state === 'closed') {
      this.#wiring = wireTo(this.#sinkId);
      this.#wiring.context.addEventListener('statechange', () => this.#onStateChange());
      this.#unlocked = false;
    }
    return this.#wiring;
  }

  async #resume(): Promise<boolean> {
    const resumed = this.context.resume().then(() => {
      this.#unlocked = true;
      this.#wiring?.relay?.play();
      this.#restIfIdle();
      return true;
    });
    return (await withTimeout(resumed, RESUME_TIMEOUT_MS)) ?? false;
  }

  #onStateChange(): void {
    const { state } = this.#wiring!.context;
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
    this.#wiring?.relay?.pause();
    if (this.#wiring) void this.#suspendOnceSilent(this.#wiring);
    const session = audioSession();
    if (this.#changedSession && session?.type === 'playback') session.type = 'auto';
    this.#changedSession = false;
  }

  async #suspendOnceSilent({ context, output }: Wiring): Promise<void> {
    output.disconnect();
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

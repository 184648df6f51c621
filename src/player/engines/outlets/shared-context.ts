import { withTimeout } from '../../with-timeout.js';
import { browser } from '../browsers/browser.js';
import type { Outlet, OutletUser } from './outlet.js';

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

interface Wiring {
  context: AudioContext;
  /** Connected only while something needs the context. */
  output: GainNode;
  relay?: Relay;
}

function wireTo(sinkId: string): Wiring {
  const context = new AudioContext({
    latencyHint: 'interactive',
    ...browser().contextOptions,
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
  /** Our own calls of `suspend()` and `resume()` that are under way. */
  #calls = 0;
  #unlocked = false;
  readonly #users = new Set<OutletUser>();
  #changedSession = false;

  constructor(sinkId: string) {
    this.#sinkId = sinkId;
  }

  get context(): AudioContext {
    return this.#openWiring.context;
  }

  get destination(): GainNode {
    return this.#openWiring.output;
  }

  unlock(): void {
    const isReady = this.#unlocked && this.#wiring?.context.state !== 'closed';
    if (!isReady && globalThis.AudioWorklet) void this.#resume();
  }

  acquire(user: OutletUser): Promise<boolean> {
    const { context, output, relay } = this.#openWiring;
    output.connect(relay?.node ?? context.destination);
    this.#users.add(user);
    const session = audioSession();
    // Unlike a media element, Web Audio is otherwise silenced by an iPhone's silent switch.
    if (session?.type === 'auto') {
      session.type = 'playback';
      this.#changedSession = true;
    }
    return this.#resume();
  }

  release(user: OutletUser): void {
    this.#users.delete(user);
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
    return (await this.#awaitCall(resumed)) ?? false;
  }

  async #awaitCall<Outcome>(call: Promise<Outcome>): Promise<Outcome | undefined> {
    this.#calls += 1;
    const outcome = await withTimeout(call, RESUME_TIMEOUT_MS);
    this.#calls -= 1;
    return outcome;
  }

  #onStateChange(): void {
    const { state } = this.#wiring!.context;
    // It may take a gesture to start again after a call or the lock screen.
    if (state === 'interrupted') this.#unlocked = false;
    // A new one starts by itself where that is allowed.
    if (state === 'running') this.#restIfIdle();
    else if (this.#calls === 0) for (const user of [...this.#users]) user.onSuspended();
  }

  #restIfIdle(): void {
    if (this.#users.size > 0) return;
    this.#wiring?.relay?.pause();
    if (this.#wiring) void this.#suspendOnceSilent(this.#wiring);
    const session = audioSession();
    if (this.#changedSession && session?.type === 'playback') session.type = 'auto';
    this.#changedSession = false;
  }

  async #suspendOnceSilent({ context, output }: Wiring): Promise<void> {
    output.disconnect();
    await browser().drain?.(context);
    if (this.#users.size > 0) return;
    await this.#awaitCall(context.suspend());
    // It was acquired while the suspension was on its way.
    if (this.#users.size > 0) void this.#resume();
  }
}

const contexts = new Map<string, SharedContext>();

/** '' is the usual device. */
export function sharedContextFor(sinkId: string): Outlet {
  if (!contexts.has(sinkId)) contexts.set(sinkId, new SharedContext(sinkId));
  return contexts.get(sinkId)!;
}

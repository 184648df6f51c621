import { withTimeout } from '../../with-timeout.js';
import type { Outlet } from './outlet.js';

/** A context that is not allowed to start never says so. */
const RESUME_TIMEOUT_MS = 1500;

/** Safari's, for what a page's sound is to the system. */
const audioSession = (): { type: string } | undefined =>
  (navigator as { audioSession?: { type: string } }).audioSession;

/**
 * The page's one `AudioContext` for scratching and surface noise. Safari lets a context start only from a gesture, and then for good, so
 * it is kept. It runs only while one of those needs it, since it costs CPU even when it is silent.
 */
export class SharedContext implements Outlet {
  #context?: AudioContext;
  #unlocked = false;
  #users = 0;
  #changedSession = false;

  get context(): AudioContext {
    if (!this.#context || this.#context.state === 'closed') {
      this.#context = new AudioContext({ latencyHint: 'interactive' });
      this.#context.addEventListener('statechange', () => this.#onStateChange());
      this.#unlocked = false;
    }
    return this.#context;
  }

  get destination(): AudioNode {
    return this.context.destination;
  }

  unlock(): void {
    const isReady = this.#unlocked && this.#context?.state !== 'closed';
    if (!isReady && globalThis.AudioWorklet) void this.#resume();
  }

  acquire({ audible, sinkId }: { audible: boolean; sinkId: string }): Promise<boolean> {
    this.#users += 1;
    // Only Chromium lets a context choose its device.
    const context: AudioContext & Partial<Pick<HTMLMediaElement, 'sinkId' | 'setSinkId'>> = this.context;
    if (context.sinkId !== sinkId) context.setSinkId?.(sinkId).catch(() => {});
    const session = audioSession();
    // Unlike a media element, Web Audio is otherwise silenced by an iPhone's silent switch.
    if (audible && session?.type === 'auto') {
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
    this.#context?.suspend().catch(() => {});
    const session = audioSession();
    if (this.#changedSession && session?.type === 'playback') session.type = 'auto';
    this.#changedSession = false;
  }
}

export const sharedContext = new SharedContext();

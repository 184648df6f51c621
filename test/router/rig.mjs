// The real rules and the real router, on fake transports and a clock that stands still.
import { setImmediate as settle } from 'node:timers/promises';
import { createClock } from '@sinonjs/fake-timers';
import { Playback } from '../../dist/esm/player/core/playback/playback.js';
import { Router } from '../../dist/esm/player/engines/router/router.js';
import { FakeMedia, FakeWorklet } from './fake-transports.mjs';

const INTERNAL = ['statechange', 'motionchange', 'sourcechange'];

export class Rig {
  device = { isPhone: false, isHidden: false, rampsCleanly: true, loadsAhead: true, needsUnlocking: false };
  clock = createClock();
  /** In the order that they were made. */
  medias = [];
  inspected = [];
  /** What a page would hear. */
  events = [];

  constructor({ device, createMedia = (onChange) => new FakeMedia(onChange), ...settings } = {}) {
    const { clock } = this;
    Object.assign(this.device, device);
    this.router = new Router({
      createMedia: (onChange) => this.medias[this.medias.push(createMedia(onChange)) - 1],
      createWorklet: (onChange) => (this.worklet = new FakeWorklet(onChange)),
      device: () => this.device,
      // A test gives a source its `cutAt`.
      probe: { isIncomplete: async (source) => this.inspected.push(source) && 'cutAt' in source },
      clock: {
        now: () => clock.now,
        after(ms, act) {
          const timer = clock.setTimeout(act, Math.ceil(ms));
          return () => clock.clearTimeout(timer);
        },
      },
    });
    this.playback = new Playback(this.router, {
      onEvent: (type) => INTERNAL.includes(type) || this.events.push(type),
      onMeasured() {},
      diagnose: async (source, code) => ({ code }),
    });
    this.router.want({ spinUp: 700, spinDown: 700, ...settings });
  }

  get media() {
    return this.medias[0];
  }

  get transports() {
    return [...this.medias, this.worklet];
  }

  /** The kinds of those that are running. */
  get running() {
    const running = this.transports.filter(({ activity }) => activity === 'running');
    return running.map((each) => (each === this.worklet ? 'worklet' : 'media'));
  }

  /** Those of these events that have been heard since the last call. */
  async heard(...types) {
    await settle();
    return this.events.splice(0).filter((type) => types.length === 0 || types.includes(type));
  }

  async getData() {
    for (const transport of this.transports) transport.getData();
    await settle();
  }

  /** With no more data than it has. */
  async run(seconds) {
    this.clock.tick(1000 * seconds);
    for (const transport of this.transports.filter(({ snapshot }) => snapshot.runningRate > 0))
      transport.run(seconds);
    await settle();
  }

  /** Plays a side for a second. */
  async play(side) {
    this.playback.put(side, { play: false });
    await this.getData();
    void this.playback.play();
    await this.getData();
    await this.run(1);
    this.events.length = 0;
    return this;
  }

  async scratch({ thrown = 0 } = {}) {
    this.playback.send({ type: 'hold' });
    this.router.scratching.begin();
    await this.getData();
    this.router.scratching.move(this.playback.moveHandBy(2), 0);
    this.router.scratching.letGo(thrown);
    this.playback.send({ type: 'release' });
    await this.getData();
  }
}

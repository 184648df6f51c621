import { endOfWindow } from '../../../formats/decoding/sample-window.js';
import { type Block, type Command, NO_STRETCH, type Report, SLACK_SECONDS } from './messages.js';
import { towards } from './motor.js';
import { Needle } from './needle.js';
import { ON_SAMPLE, type Path, read } from './reader.js';

/** Web Audio renders this many at a time. */
const FRAMES = 128;
const VOLUME_SECONDS = 0.01;
/** The most that the speed is bent, to come onto whole samples after a ramp. It is a sixth of a cent. */
const MOST_DRIFT = 1e-4;
const SECONDS_BETWEEN_REPORTS = { steady: 0.25, changing: 0.05 };

/** All that happens on the audio thread. It uses nothing of Web Audio's, so Node can run it. */
export class Turntable {
  isClosed = false;
  private readonly rate: number;
  private readonly needle: Needle;
  private readonly waiting: Command[] = [];
  private blocks: Block[] = [];
  private stretch = NO_STRETCH;
  private volume = { now: 1, wanted: 1 };
  private surface: { channels?: Float32Array[]; level: number } = { level: 0 };
  private readonly path: Path = { positions: new Float64Array(FRAMES), speeds: new Float64Array(FRAMES) };
  private readonly gains = new Float32Array(FRAMES);
  private obeyed = 0;
  private spent: Block['channels'] = [];
  private told = { obeyed: 0, speed: 0, time: -Infinity, block: undefined as Block | undefined };

  constructor(outputRate: number) {
    this.rate = outputRate;
    this.needle = new Needle(outputRate);
  }

  take(command: Command): void {
    this.waiting.push(command);
    this.obey();
  }

  /** Fills two silent channels of 128 frames, which start at `time`. It gives a report if one is due. */
  render(time: number, outputs: Float32Array[]): Report | undefined {
    const { needle, path, gains, stretch } = this;
    const wasSilent = needle.isSilent;
    const block = this.blockUnderNeedle();
    needle.advance(
      { time, stretch, drift: this.driftOnto(block), mustStop: this.waiting.length > 0 },
      path,
      gains,
    );
    if (!wasSilent || !needle.isSilent) {
      read(this.blocks, path, this.rate, outputs);
      this.addSurface(outputs);
      this.applyGains(outputs);
    } else {
      this.volume.now = this.volume.wanted;
    }
    this.obey();
    return this.reportIfDue(time + FRAMES / this.rate, block);
  }

  private obey(): void {
    while (this.waiting.length > 0) {
      const { type } = this.waiting[0];
      if ((type === 'jump' || type === 'close') && !this.needle.isSilent) return;
      this.carryOut(this.waiting.shift()!);
      this.obeyed++;
    }
  }

  private carryOut(command: Command): void {
    const { needle } = this;
    switch (command.type) {
      case 'supply':
        return this.supply(command);
      case 'jump':
        return needle.jump(command.position, command.isOnset);
      case 'drive':
        return needle.drive(command.speed, command.acceleration);
      case 'hold':
        return needle.hold();
      case 'move':
        if (needle.hand) needle.hand.sighting = command.sighting;
        return;
      case 'release':
        return needle.release(command.thrown);
      case 'volume':
        this.volume = { now: needle.isSilent ? command.volume : this.volume.now, wanted: command.volume };
        return;
      case 'surface':
        this.surface = { ...this.surface, ...command };
        return;
      case 'close':
        this.supply({ stretch: NO_STRETCH });
        this.isClosed = true;
    }
  }

  private supply({ stretch, block }: Omit<Command & { type: 'supply' }, 'type'>): void {
    const isKept = (each: Block): boolean =>
      endOfWindow(each) > stretch.from + SLACK_SECONDS && each.start < stretch.to - SLACK_SECONDS;
    this.spent.push(...this.blocks.filter((each) => !isKept(each)).flatMap(({ channels }) => channels));
    this.blocks = [...this.blocks.filter(isKept), ...(block ? [block] : [])];
    this.stretch = stretch;
  }

  private blockUnderNeedle(): Block | undefined {
    const { seconds } = this.needle;
    return this.blocks.find((block) => block.start <= seconds && seconds < endOfWindow(block));
  }

  /** On whole samples the reader only copies. */
  private driftOnto(block: Block | undefined): number {
    if (block?.sampleRate !== this.rate) return 0;
    const index = this.needle.position - block.start * this.rate;
    const offset = Math.round(index) - index;
    return Math.abs(offset) < ON_SAMPLE ? 0 : towards(0, offset / FRAMES, MOST_DRIFT);
  }

  private addSurface(outputs: Float32Array[]): void {
    const { channels, level } = this.surface;
    if (!channels || level === 0) return;
    const { length } = channels[0];
    for (let frame = 0; frame < FRAMES; frame++) {
      const index = ((Math.round(this.path.positions[frame]) % length) + length) % length;
      outputs[0][frame] += level * channels[0][index];
      outputs[1][frame] += level * channels[1][index];
    }
  }

  private applyGains([left, right]: Float32Array[]): void {
    const { volume, gains } = this;
    for (let frame = 0; frame < FRAMES; frame++) {
      volume.now = towards(volume.now, volume.wanted, 1 / (VOLUME_SECONDS * this.rate));
      left[frame] *= gains[frame] * volume.now;
      right[frame] *= gains[frame] * volume.now;
    }
  }

  private reportIfDue(time: number, block: Block | undefined): Report | undefined {
    const { needle, told, obeyed, stretch, spent } = this;
    const { speed, seconds: position, motor, hand } = needle;
    const age = time - told.time;
    const isDue =
      block !== told.block ||
      spent.length > 0 ||
      (!hand && (speed === 0) !== (told.speed === 0)) ||
      ((speed !== told.speed || obeyed !== told.obeyed) && age >= SECONDS_BETWEEN_REPORTS.changing) ||
      (speed !== 0 && age >= SECONDS_BETWEEN_REPORTS.steady);
    if (!isDue) return undefined;
    this.told = { obeyed, speed, time, block };
    this.spent = [];
    const isFinished =
      !hand && motor.target > 0 && stretch.isLast && needle.position >= stretch.to * this.rate;
    return { obeyed, position, speed, time, isCoasting: motor.isCoasting, isFinished, spent };
  }
}

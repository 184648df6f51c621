import { interruption } from '../engine.js';
import { asTold, type EngineReport, reportsBetween, type Status, type Told } from '../events.js';
import type { Clock } from './parts.js';

/** As media elements have it. */
const TIMEUPDATE_MS = 200;
/** A transport tells of its position about four times a second, which starts the timer in good time. */
const ALARM_NOTICE_MS = 600;

const isEvent = (report: EngineReport, ...events: string[]): boolean =>
  report.type === 'event' && events.includes(report.event);

const noSource = (): DOMException => new DOMException('The source cannot be played.', 'NotSupportedError');

/** Compares each snapshot with the last, and tells the listener and the promises of `play()` what is new. */
export class Reporter {
  listener?: (report: EngineReport) => void;
  readonly #clock: Clock;
  readonly #lookAgain: () => void;
  #told: Told;
  #timeToldAt = -Infinity;
  #due: EngineReport[] = [];
  #starts: { resolve(): void; reject(reason: unknown): void }[] = [];
  #stopAlarm?: () => void;

  /** Nothing that is so at first is news, but an error. */
  constructor(first: Status, clock: Clock, lookAgain: () => void) {
    this.#told = { ...asTold(first), broken: false };
    this.#clock = clock;
    this.#lookAgain = lookAgain;
  }

  /** There is a `timeupdate` just as it passes `alarm`, in seconds, which a transport would tell only later. */
  look(status: Status, alarm = Infinity): void {
    const before = this.#told;
    const isNewLoad = status.load !== before.load;
    const mayTellTime =
      isNewLoad ||
      status.runningRate === 0 ||
      this.#clock.now() - this.#timeToldAt >= TIMEUPDATE_MS ||
      (before.time < alarm && status.time >= alarm);
    this.#told = asTold({ ...status, time: mayTellTime ? status.time : before.time }, before);
    const reports = reportsBetween(before, this.#told);
    if (reports.some((report) => isEvent(report, 'timeupdate'))) this.#timeToldAt = this.#clock.now();
    if (isNewLoad) this.#leaveSource();
    if (status.activity !== 'running')
      this.#due = this.#due.filter((report) => !isEvent(report, 'waiting', 'playing'));
    this.#due.push(...reports);
    if (reports.length > 0) queueMicrotask(() => this.#deliver());
    this.#settleStarts();
    this.#windAlarm((1000 * (alarm - status.time)) / status.runningRate);
  }

  /** Takes `abort` and `emptied` out of what is yet to be told. */
  takeLeaving(): EngineReport[] {
    const leaving = this.#due.filter((report) => isEvent(report, 'abort', 'emptied'));
    this.#due = this.#due.filter((report) => !leaving.includes(report));
    return leaving;
  }

  /** For a start that has just been looked at. */
  whenPlaying(): Promise<void> {
    const { activity, broken } = this.#told;
    if (activity === 'stopped' && !broken)
      return Promise.reject(new DOMException('The browser did not let it start.', 'NotAllowedError'));
    const started = new Promise<void>((resolve, reject) => this.#starts.push({ resolve, reject }));
    this.#settleStarts();
    return started;
  }

  stop(): void {
    this.listener = undefined;
    this.#stopAlarm?.();
    this.#leaveSource();
  }

  /** As a media element drops the events and promises of its last source. */
  #leaveSource(): void {
    this.#due = this.#due.filter((report) => isEvent(report, 'volumechange', 'ratechange'));
    for (const { reject } of this.#starts.splice(0)) reject(interruption());
  }

  /** The listener may ask for more meanwhile, and so add to the reports or make them void. */
  #deliver(): void {
    for (let report = this.#due.shift(); report; report = this.#due.shift())
      if (report.type !== 'finished' || this.#told.activity === 'finished') this.listener?.(report);
  }

  #settleStarts(): void {
    const { activity, isWaiting, broken, refusal } = this.#told;
    if (activity === 'running' && isWaiting) return;
    for (const { resolve, reject } of this.#starts.splice(0)) {
      if (activity !== 'stopped') resolve();
      else reject(broken ? noSource() : (refusal ?? interruption()));
    }
  }

  #windAlarm(ms: number): void {
    this.#stopAlarm?.();
    this.#stopAlarm = ms > 0 && ms < ALARM_NOTICE_MS ? this.#clock.after(ms, this.#lookAgain) : undefined;
  }
}

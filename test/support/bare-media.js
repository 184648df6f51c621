/** The least that a player can follow with `for`. */
export class BareMedia extends HTMLElement {
  paused = true;
  duration = 100;
  #time = 0;

  get currentTime() {
    return this.#time;
  }
  set currentTime(seconds) {
    this.#time = seconds;
    this.#fire('timeupdate');
  }
  play() {
    this.paused = false;
    this.#fire('play');
  }
  pause() {
    this.paused = true;
    this.#fire('pause');
  }
  #fire(type) {
    setTimeout(() => this.dispatchEvent(new Event(type)));
  }
}

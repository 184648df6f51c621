/** Code that is too large to load up front, and that a page may never need. */
export class LazyFile<Exports> {
  readonly #name: string;
  readonly #import: () => Promise<Exports>;
  #loading?: Promise<Exports>;
  #failures = 0;

  constructor(name: string, importFile: () => Promise<Exports>) {
    this.#name = name;
    this.#import = importFile;
  }

  /** It rejects if the file cannot be loaded, and the next call tries again. */
  load(): Promise<Exports> {
    this.#loading ??= this.#import()
      .catch((reason: unknown) => this.#importAfresh(reason))
      .catch((reason: unknown) => {
        this.#loading = undefined;
        this.#failures++;
        if (this.#failures === 1) this.#warn(reason);
        throw reason;
      });
    return this.#loading;
  }

  /** Chromium and Firefox remember that the import of a URL has failed, and name it. A fragment makes it another URL. */
  #importAfresh(reason: unknown): Promise<Exports> {
    const url = /dynamically imported module: (\S+)$/.exec(`${reason}`)?.[1];
    if (this.#failures === 0 || !url?.includes(this.#name)) throw reason;
    return import(/* @vite-ignore */ /* webpackIgnore: true */ `${url}#${this.#failures}`);
  }

  #warn(reason: unknown): void {
    console.warn(
      `<record-player> could not load its file ${this.#name}, and will try again when it is next needed. ${reason}`,
    );
  }
}

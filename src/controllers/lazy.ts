/** Something whose code loads on first use. If that fails, what is asked of it is not done. */
export class Lazy<Value> {
  /** Once it is there. */
  value?: Value;
  readonly #load: () => Promise<Value>;
  #loaded?: Promise<Value | undefined>;

  constructor(load: () => Promise<Value>) {
    this.#load = load;
  }

  /** Resolves to undefined if it cannot be loaded. Callers go on in the order in which they came. */
  get(): Promise<Value | undefined> {
    this.#loaded ??= this.#load().then(
      (value) => {
        this.value = value;
        return value;
      },
      () => undefined,
    );
    return this.#loaded;
  }

  /** Resolves once all that has been asked of it is done. */
  get settled(): Promise<unknown> | undefined {
    return this.#loaded;
  }

  /** Never within the call. */
  use(action: (value: Value) => void): void {
    void this.get().then((value) => value && action(value));
  }

  /** The same, but only if something else has asked for it. */
  useIfWanted(action: (value: Value) => void): void {
    if (this.#loaded) this.use(action);
  }
}

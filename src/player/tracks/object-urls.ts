function revoke(urls: string[]): void {
  for (const url of urls.splice(0)) URL.revokeObjectURL(url);
}

/** For a player that is thrown away with a record still on it. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry(revoke);

/** The object URLs of one record. */
export class ObjectUrls {
  revoked = false;
  readonly #urls: string[] = [];
  readonly #byBlob = new WeakMap<Blob, string>();

  constructor() {
    abandoned.register(this, this.#urls);
  }

  /** The same each time. */
  of(blob: Blob): string {
    const known = this.#byBlob.get(blob);
    if (known) return known;
    const url = URL.createObjectURL(blob);
    this.#urls.push(url);
    this.#byBlob.set(blob, url);
    return url;
  }

  revokeAll(): void {
    this.revoked = true;
    revoke(this.#urls);
  }
}

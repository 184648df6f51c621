function revoke(urls: string[]): void {
  for (const url of urls.splice(0)) URL.revokeObjectURL(url);
}

/** For a player that is thrown away with a record still on it. */
const abandoned = /* @__PURE__ */ new FinalizationRegistry(revoke);

/** The object URLs of one record. */
export class ObjectUrls {
  readonly #urls: string[] = [];

  constructor() {
    abandoned.register(this, this.#urls);
  }

  create(blob: Blob): string {
    const url = URL.createObjectURL(blob);
    this.#urls.push(url);
    return url;
  }

  revokeAll(): void {
    revoke(this.#urls);
  }
}

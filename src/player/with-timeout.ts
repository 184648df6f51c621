/** As long as someone who is waiting to listen will wait. */
const PATIENCE_MS = 4000;

/** What `promise` gives, or undefined if it fails or takes too long. */
export function withTimeout<Value>(promise: Promise<Value>, ms = PATIENCE_MS): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), ms);
    void promise.then(resolve, () => resolve(undefined)).then(() => clearTimeout(timer));
  });
}

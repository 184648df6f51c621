const answers = new Map<string, boolean>();

/** `CSS.supports()`, which is slow for a call by every element, asked once. False on a server, which has no `CSS`. */
export function supports(condition: string): boolean {
  if (!answers.has(condition)) answers.set(condition, !!globalThis.CSS?.supports(condition));
  return answers.get(condition)!;
}

/** For work that many elements share a timer or an observer for: one element's error stops no other. */
export function eachApart<Item>(items: Iterable<Item>, visit: (item: Item) => void): void {
  for (const item of items) {
    try {
      visit(item);
    } catch (error) {
      reportError(error);
    }
  }
}

/** Gives a function that replaces a property until the end of the test. A test in Node passes its `afterEach`. */
export function useStandIns(afterEach = globalThis.afterEach) {
  const undoing = [];
  afterEach(() =>
    undoing
      .splice(0)
      .reverse()
      .forEach((undo) => undo()),
  );
  return (object, name, descriptor) => {
    const original = Object.getOwnPropertyDescriptor(object, name);
    Object.defineProperty(object, name, { configurable: true, ...descriptor });
    undoing.push(() => (original ? Object.defineProperty(object, name, original) : delete object[name]));
  };
}

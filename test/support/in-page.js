// For pages in the basic tier's browsers, which have no `async`.

/** Resolves once `isMet` returns something. */
window.until = (isMet) =>
  new Promise((resolve, reject) => {
    // `HANG_MS` of until.mjs.
    const deadline = Date.now() + 60000;
    (function look() {
      if (isMet()) resolve();
      else if (Date.now() > deadline) reject(new Error(`Gave up waiting for ${isMet}`));
      else setTimeout(look, 20);
    })();
  });

/** Runs the steps in turn, and resolves to what the last one gives. */
window.inTurn = (...steps) => steps.reduce((done, step) => done.then(step), Promise.resolve());

/** What the library has put inside an element, with or without a shadow root. */
window.inside = (element, selector) => Array.from((element.shadowRoot || element).querySelectorAll(selector));

window.picturesLoaded = () =>
  window.until(() =>
    Array.from(document.querySelectorAll('spin-record, pivot-arm, record-player')).every((element) => {
      const pictures = window.inside(element, 'img');
      const wanted =
        element.getAttribute('cover') ||
        (element.localName !== 'record-player' && element.getAttribute('src'));
      return (
        pictures.every((each) => each.complete) &&
        (!wanted || pictures.some((each) => each.src.indexOf(wanted) >= 0))
      );
    }),
  );

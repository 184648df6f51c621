// Makes an example's <iframe> as high as the example.
const root = document.documentElement;

function fit() {
  frameElement.style.height = `${Math.ceil(root.getBoundingClientRect().height)}px`;
}

if (frameElement) {
  // A scrollbar would narrow the example, which then fits with it but not without.
  root.style.overflowY = 'hidden';
  new ResizeObserver(fit).observe(root);
}

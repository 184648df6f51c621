// A file that misses the player goes to it all the same. The browser would open it in the page's place.
function findPlayer() {
  const pages = [document, ...[...document.querySelectorAll('iframe')].map((frame) => frame.contentDocument)];
  const players = pages.map((page) => page?.querySelector('record-player:not([controlslist~=nodrop])'));
  return players.find(Boolean);
}

const isMissed = ({ defaultPrevented, dataTransfer }) =>
  !defaultPrevented && dataTransfer.types.includes('Files') && findPlayer();

addEventListener('dragover', (event) => isMissed(event) && event.preventDefault());
addEventListener('drop', (event) => {
  if (!isMissed(event)) return;
  event.preventDefault();
  findPlayer().loadRecord(event.dataTransfer, true);
});

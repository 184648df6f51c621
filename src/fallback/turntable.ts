// dist/turntable.js, the one script for every browser. Like legacy.js, it and all that it imports keep to ES3.
import { each } from './dom.js';
import { canRunFullElements, loadFullElements } from './full-tier.js';
import { scan, startBasicTier } from './elements/page.js';

const TAGS = [
  'spin-record',
  'pivot-arm',
  'record-player',
  'record-deck',
  'record-sleeve',
  'affine-box',
  'pixel-zoom',
];

/** The full script adds the elements' classes to it. */
interface Library {
  tier?: 'full' | 'basic';
  scan?(): void;
}

const page = window as Window & { TurntableElements?: Library };
const library = page.TurntableElements ?? {};
page.TurntableElements = library;

function useBasicTier(): void {
  library.tier = 'basic';
  library.scan = scan;
  // Old IE parses an unknown tag as an element with children only once one has been created.
  each(TAGS, (tag) => document.createElement(tag));
  startBasicTier();
}

function useFullTier(): void {
  library.tier = 'full';
  library.scan = () => {};
  loadFullElements(useBasicTier);
}

// Loading it twice is harmless.
if (!library.tier) {
  if (canRunFullElements()) useFullTier();
  else useBasicTier();
}

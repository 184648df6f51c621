// dist/turntable-basic.min.js, which turntable.js loads. It and all that it imports keep to ES3.
import { scan, startBasicTier } from './elements/page.js';
import { library } from './library.js';

library.scan = scan;
startBasicTier(library.onBasicTierStarted!);

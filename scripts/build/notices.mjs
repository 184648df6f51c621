// The licences of the code that the scripts include.
import license from 'rollup-plugin-license';

const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const LIBRARIES = {
  'lit-html': 'Lit (BSD-3-Clause)',
  mediabunny: 'Mediabunny (MPL-2.0)',
  chardet: 'chardet (MIT)',
};

/** The comment at the top of a file that is made of these modules. */
export function bannerFor(modules) {
  const isIncluded = (name) => modules.some((path) => path.split(/[\\/]/).includes(name));
  const library = LIBRARIES[Object.keys(LIBRARIES).find(isIncluded)];
  return library ? `/*! Includes ${library}. See ${NOTICES_FILE} */` : '';
}

/** A Rollup plugin, for the build that has every library in it. */
export const writeNotices = () => license({ thirdParty: { output: `dist/${NOTICES_FILE}` } });

// The build replaces this module with the code that it names. chardet is CommonJS, which no browser imports.
export { analyse } from 'chardet';

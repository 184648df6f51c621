import { renderToString } from 'react-dom/server';
import { App } from './app';

console.error = console.warn = (...words) => console.log('Logged:', ...words);
console.log(renderToString(<App />));

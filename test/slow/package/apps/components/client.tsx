import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './app';

const root = document.getElementById('root')!;
if (location.search === '?defined-first') {
  await import('turntable-elements');
  await document.querySelector('pivot-dial')!.updateComplete;
}
if (root.firstChild) hydrateRoot(root, <App />);
else createRoot(root).render(<App />);

import 'turntable-elements';
import 'turntable-elements/vue';
import { createApp } from 'vue';
import App from './App.vue';

createApp(App).mount(document.body.appendChild(document.createElement('div')));

import '@fontsource-variable/inter/index.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { logWindowErrors } from './host/index.ts';

logWindowErrors();
mount(App, { target: document.body });

import './ui/theme/colours.css';
import './ui/theme/controls.css';
import { render } from 'preact';
import { listenForFiles } from './views/solve/files/listen.ts';
import { prepareOffline } from './shell/offline.ts';
import { keepAddress } from './shell/address.ts';
import { App } from './shell/App.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { openAddress } from './shell/start.ts';
import { followTheme } from './ui/theme/theme.ts';

// site/browser-check.js takes it away in a browser that cannot run the page.
const app = document.getElementById('app');
if (app) {
  followTheme();
  listenForFiles();
  listenForShortcuts();
  // A link that is pasted into the address bar arrives this way too.
  addEventListener('popstate', () => void openAddress(true));
  keepAddress();
  prepareOffline(openAddress());
  render(<App />, app);
}

import './theme/colours.css';
import './theme/controls.css';
import { render } from 'preact';
import { listenForFiles } from './files/listen.ts';
import { prepareOffline } from './offline/register.ts';
import { App } from './shell/App.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { openAddress } from './shell/start.ts';
import { followTheme } from './theme/theme.ts';

followTheme();
listenForFiles();
listenForShortcuts();
addEventListener('hashchange', () => void openAddress());
prepareOffline(openAddress());
render(<App />, document.getElementById('app')!);

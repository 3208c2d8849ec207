import './ui/theme/colours.css';
import './ui/theme/controls.css';
import { render } from 'preact';
import { listenForFiles } from './views/solve/files/listen.ts';
import { prepareOffline } from './shell/offline.ts';
import { App } from './shell/App.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { openAddress } from './shell/start.ts';
import { followTheme } from './ui/theme/theme.ts';

followTheme();
listenForFiles();
listenForShortcuts();
addEventListener('hashchange', () => void openAddress());
prepareOffline(openAddress());
render(<App />, document.getElementById('app')!);

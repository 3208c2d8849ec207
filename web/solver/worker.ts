import { commands } from './commands.ts';
import { servePage } from './serve-page.ts';

servePage(commands);

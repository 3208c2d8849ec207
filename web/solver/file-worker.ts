// A worker of its own keeps the file readers out of the first load.
import { fileCommands } from './file-commands.ts';
import { servePage } from './serve-page.ts';

servePage(fileCommands);

// A worker of its own keeps the file readers out of the first load.
import { serveWorker } from '#redblue';
import { fileCommands } from './file-commands.ts';

serveWorker(fileCommands);

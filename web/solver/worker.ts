import { serveWorker } from '#redblue';
import { commands } from './commands.ts';

serveWorker(commands);

import { operations } from '../src/package/operations.ts';
import { serveWorker } from '../src/worker/browser.ts';

serveWorker(operations);

// The thread on which Node does a call that can be cancelled.
import { serveThread } from '../worker/node.ts';
import { operations } from './operations.ts';

serveThread(operations);

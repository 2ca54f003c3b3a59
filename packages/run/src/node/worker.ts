// The program of a worker thread.
import { parentPort } from 'node:worker_threads';
import { serve, type WorkerPort } from '../executors/task-server.js';
import { platform } from './platform.js';

// What a plugin logs on this thread must not mix with the result.
console.log = console.info = console.debug = console.error;

serve(parentPort as unknown as WorkerPort, platform);

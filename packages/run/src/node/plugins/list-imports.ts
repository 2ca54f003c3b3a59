// The program of a thread that loads one plugin, and tells what it imports and reads.
import { parentPort, workerData } from 'node:worker_threads';
import { importPlugin } from './import-plugin.js';

parentPort?.postMessage((await importPlugin(workerData)).edges());

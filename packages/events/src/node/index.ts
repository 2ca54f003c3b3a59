export { readText, type ReadTextOptions } from './read-text.js';
export {
  checkWritable,
  type FileContent,
  type WriteOptions,
  writeWholeFile,
} from './whole-file.js';

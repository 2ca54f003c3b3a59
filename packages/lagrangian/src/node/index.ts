export { writeLibrary, type WriteLibraryOptions } from './write-library.js';

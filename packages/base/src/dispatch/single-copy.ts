const key = Symbol.for('qedjs.base.location');
const registry = globalThis as { [key]?: string };
const location = import.meta.url ?? 'a bundle';

if (registry[key] === undefined) {
  registry[key] = location;
} else {
  console.warn(
    'Two copies of @qedjs/base are loaded, and methods defined in one are invisible to the other:\n' +
      `  ${registry[key]}\n  ${location}\n` +
      (registry[key] === location
        ? 'One file was loaded by both import and require: put "type": "module" in your package.json.'
        : 'Keep one: install qedjs once, and let packages name it as a peer dependency.'),
  );
}

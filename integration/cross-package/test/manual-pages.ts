import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const SEPARATOR = '␞';

const listed = (folder) => fs.readdirSync(path.join(root, folder));
export const pages = [
  'README.md',
  ...listed('docs')
    .filter((f) => f.endsWith('.md'))
    .map((f) => `docs/${f}`),
];

/** The fenced blocks of a page. A `text` block directly after another is that one's output. */
function blocksOf(page) {
  const text = fs.readFileSync(path.join(root, page), 'utf8');
  const blocks = [];
  let end = 0;
  for (const match of text.matchAll(/^```(\w*)(.*)\n([^]*?)^```$/gm)) {
    const [whole, language, flags, code] = match;
    const title = /title="(.+?)"/.exec(flags)?.[1];
    const adjacent = blocks.length > 0 && text.slice(end, match.index).trim() === '';
    if (language === 'text' && !title && adjacent) blocks.at(-1).output = code;
    else blocks.push({ language, title, code, needsCluster: flags.includes('cluster') });
    end = match.index + whole.length;
  }
  return blocks;
}

/** The words of a line that means the same to every shell: it has at most double quotes. */
function wordsOf(line) {
  const words = line.replace(/ +#[^"]*$/, '').match(/(?:"[^"]*"|[^\s"])+/g);
  if (/[$`]/.test(line) || words.some((word) => /[|&;<>()'*]/.test(word.replace(/"[^"]*"/g, ''))))
    throw new Error(`This command needs a particular shell. Use double quotes: ${line}`);
  return words.map((word) => word.replaceAll('"', ''));
}

const commandsOf = ({ code }) =>
  code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .map((line) => line.replace(/^(npx qed|npm start( -s)? --) /, 'qed '))
    .filter((line) => line.startsWith('qed '));

/** The arguments with which Node runs a `qed` line of a page. */
export const argumentsOf = (line) => [
  path.join(root, 'dist/command/cli.js'),
  ...wordsOf(line).slice(1),
];

/** Windows lets every user make a junction, but not a symbolic link. */
const link = (folder, place) => fs.symlinkSync(path.join(root, folder), place, 'junction');

/** A folder outside the checkout in which `qedjs` and its packages are installed. */
export function makeProject() {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-manual-'));
  const modules = path.join(project, 'node_modules');
  fs.mkdirSync(modules);
  link('.', path.join(modules, 'qedjs'));
  link('packages', path.join(modules, '@qedjs'));
  link('node_modules/@types', path.join(modules, '@types'));
  fs.writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  return project;
}

/** Saves a page's titled blocks as files, and its other TypeScript as one program. */
export function unpack(page, project) {
  const folder = path.join(project, path.basename(page, '.md'));
  const save = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  };
  const blocks = blocksOf(page);
  const untitled = (language) =>
    blocks.filter((block) => block.language === language && !block.title);
  const snippets = untitled('ts');
  const program = snippets.map(({ code }) => code).join(`console.log('${SEPARATOR}');\n`);
  const files = [
    ...blocks.filter(({ title }) => title).map(({ title, code }) => save(title, code)),
    save('page.ts', `${program}export {};\n`),
  ];
  for (const shipped of ['examples', 'integration']) {
    if (!fs.existsSync(path.join(folder, shipped))) link(shipped, path.join(folder, shipped));
  }
  const scripts = untitled('sh')
    .filter((block) => !block.needsCluster)
    .map((block) => ({ ...block, commands: commandsOf(block) }))
    .filter(({ commands }) => commands.length > 0);
  return { page, folder, snippets, scripts, sources: files.filter((file) => file.endsWith('.ts')) };
}

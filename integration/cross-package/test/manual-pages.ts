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

const commandsOf = ({ code }) =>
  code
    .replaceAll('\\\n', ' ')
    .split('\n')
    .map((line) => line.replace(/^(npx qed|npm start( -s)? --) /, 'qed '))
    .filter((line) => line.startsWith('qed '));

/** A folder outside the checkout in which `qedjs`, its packages and the command are installed. */
export function makeProject() {
  const project = fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-manual-'));
  const modules = path.join(project, 'node_modules');
  fs.mkdirSync(path.join(modules, '.bin'), { recursive: true });
  fs.symlinkSync(root, path.join(modules, 'qedjs'));
  fs.symlinkSync(path.join(root, 'packages'), path.join(modules, '@qedjs'));
  fs.symlinkSync(path.join(root, 'node_modules/@types'), path.join(modules, '@types'));
  fs.writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }');
  const cli = path.join(root, 'dist/command/cli.js');
  fs.writeFileSync(path.join(modules, '.bin/qed'), `#!/bin/sh\nexec node "${cli}" "$@"\n`, {
    mode: 0o755,
  });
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
    if (!fs.existsSync(path.join(folder, shipped)))
      fs.symlinkSync(path.join(root, shipped), path.join(folder, shipped));
  }
  const scripts = untitled('sh')
    .filter((block) => !block.needsCluster)
    .map((block) => ({ ...block, commands: commandsOf(block) }))
    .filter(({ commands }) => commands.length > 0);
  return { page, folder, snippets, scripts, sources: files.filter((file) => file.endsWith('.ts')) };
}

// Writes the reference of every public entry point to docs/reference, and fails if it has gaps.
import path from 'node:path';
import {
  Application,
  Converter,
  type DeclarationReflection,
  ReflectionKind,
  TSConfigReader,
} from 'typedoc';
import { Build, publicEntries } from '../api/build.js';

const OUTPUT = 'docs/reference';

// A name is documented in the first entry that exports it, so the all-in-one package comes last.
const build = new Build('.');
const entries = build.folders
  .flatMap(publicEntries)
  .sort((a, b) => +a.startsWith('@qedjs/qed') - +b.startsWith('@qedjs/qed'))
  .map((entry) => [entry, path.resolve(build.entry(entry)?.file ?? '')]);

const app = await Application.bootstrap(
  {
    name: 'qedjs',
    entryPoints: entries.map(([, file]) => file),
    tsconfig: 'scripts/tsconfig.reference.json',
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    skipErrorChecking: true,
    excludeInternal: true,
    validation: { invalidLink: true, notExported: false },
  },
  [new TSConfigReader()],
);

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, module: DeclarationReflection) => {
  if (!module.kindOf(ReflectionKind.Module)) return;
  const file = context.getSymbolFromReflection(module)?.declarations?.[0].getSourceFile().fileName;
  const entry = entries.find(([, known]) => known === path.resolve(file ?? ''));
  if (entry) module.name = entry[0].replace(/^@qedjs(\/qed$)?/, 'qedjs');
});

/** A function needs a comment on one of its overloads at least. */
const isDocumented = (member: DeclarationReflection): boolean =>
  member.kindOf(ReflectionKind.Reference) ||
  [member, ...(member.signatures ?? [])].some((one) => one.hasComment());

const project = await app.convert();
if (project) {
  app.validate(project);
  // Typedoc's own check would also ask for a comment on each row of a table of static types.
  for (const member of project.children?.flatMap((module) => module.children ?? []) ?? [])
    if (!isDocumented(member)) app.logger.error(`${member.getFullName()} has no doc comment.`);
  await app.generateDocs(project, OUTPUT);
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;

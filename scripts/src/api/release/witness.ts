// Writes the code that uses one released declaration. The names within a declaration refer to
// today's types, so each declaration is compared one level deep and a break is reported once.
import ts from 'typescript';
import type { Role } from './roles.js';
import { type Declaration, has } from './surface.js';

/** A statement that compiles as long as one thing of the release still works. */
export interface Use {
  /** That thing, such as `Histogram.fill`. */
  readonly subject: string;
  readonly code: string;
}

/** What a released declaration is tried against. */
export interface Target {
  /** The expression for today's export. */
  readonly current: string;
  readonly roles: readonly Role[];
  /** False for a class that was exported as a type alone. */
  readonly hasValue: boolean;
  /** False for a class whose constructor is the library's own business. */
  readonly isConstructible: boolean;
  /** The types that today's declaration extends or implements, which need no trial. */
  readonly parents: readonly string[];
}

/** The types that a declaration extends or implements. */
export const parentsOf = (node: Declaration): ts.Node[] =>
  ('heritageClauses' in node ? (node.heritageClauses ?? []) : []).flatMap(({ types }) => [
    ...types,
  ]);

/** What the statements call. The type arguments of `supply` and `receive` are released types. */
export const HELPERS = `
declare function supply<Released>(): Released;
declare function receive<Released>(value: Released): void;
declare function someValue<Current>(): Current;
declare function accept<Current>(value: Current): void;`;

type Generic = { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] };
type Member = ts.ClassElement | ts.TypeElement;

const angled = (parts?: readonly string[]): string => (parts ? `<${parts.join(', ')}>` : '');
const parametersOf = (node: Generic): string => angled(node.typeParameters?.map(textOf));
const argumentsOf = (node: Generic): string => angled(node.typeParameters?.map((p) => p.name.text));
const within = (node: Generic, code: string): string =>
  `(function ${parametersOf(node)}() { ${code} });`;

/** The text of a node, in which the type `this` is that of the object under test. */
function textOf(node: ts.Node): string {
  if (node.kind === ts.SyntaxKind.ThisType) return '(typeof self)';
  if (ts.isTypeLiteralNode(node) || node.getChildCount() === 0) return node.getText();
  return node.getChildren().map(textOf).join(' ');
}

/** A constant may get another value: only the kind of its initialiser counts. */
function typeOf(node: {
  readonly type?: ts.TypeNode;
  readonly initializer?: ts.Expression;
  readonly questionToken?: ts.Node;
}): string {
  const type = node.type
    ? textOf(node.type)
    : typeof JSON.parse(node.initializer?.getText() ?? '0');
  return node.questionToken ? `(${type}) | undefined` : type;
}

const isThis = (parameter: ts.ParameterDeclaration): boolean => parameter.name.getText() === 'this';

/** The argument lists of a call with all its arguments, and of one with only those required. */
function argumentLists(signature: ts.SignatureDeclaration): string[] {
  const all = signature.parameters.filter((parameter) => !isThis(parameter));
  const lists = [all, all.filter((parameter) => !parameter.questionToken)].map((list) =>
    list.map((p) => `${p.dotDotDotToken ? '...' : ''}supply<${typeOf(p)}>()`).join(', '),
  );
  return [...new Set(lists)];
}

const functionType = (signature: ts.SignatureDeclaration): string =>
  `${parametersOf(signature)}(${signature.parameters.map(textOf).join(', ')}) => ${typeOf(signature)}`;

function calls(callee: string, signature: ts.SignatureDeclaration): string {
  if (signature.type && ts.isTypePredicateNode(signature.type))
    return `receive<${functionType(signature)}>(${callee});`;
  const result = typeOf(signature) === 'void' ? 'unknown' : typeOf(signature);
  const lines = argumentLists(signature).map(
    (list) => `receive<${result}>(${callee}${argumentsOf(signature)}(${list}));`,
  );
  return within(signature, lines.join(' '));
}

function accessOf(object: string, { name }: Member): string {
  if (name === undefined) return object;
  if (ts.isIdentifier(name)) return `${object}.${name.text}`;
  return object + (ts.isComputedPropertyName(name) ? name.getText() : `[${name.getText()}]`);
}

function memberCode(object: string, member: Member): string {
  const access = accessOf(object, member);
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
    const receiver = member.parameters.find(isThis);
    const callee = receiver ? accessOf(`someValue<${typeOf(receiver)}>()`, member) : access;
    return calls(callee + (member.questionToken ? '!' : ''), member);
  }
  if (ts.isCallSignatureDeclaration(member)) return calls(object, member);
  if (ts.isSetAccessor(member)) return `${access} = supply<${typeOf(member.parameters[0])}>();`;
  if (ts.isGetAccessor(member) || ts.isPropertySignature(member))
    return `receive<${typeOf(member)}>(${access});`;
  if (!ts.isPropertyDeclaration(member)) return `receive<{ ${textOf(member)} }>(${object});`;
  const write = has(member, ts.ModifierFlags.Readonly)
    ? ''
    : `${access} = supply<${typeOf(member)}>();`;
  return `receive<${typeOf(member)}>(${access}); ${write}`;
}

/** What a subclass wrote for an abstract member must still be accepted. */
function implementationCode(member: Member): string {
  if (!has(member, ts.ModifierFlags.Abstract) || has(member, ts.ModifierFlags.Protected)) return '';
  const type = ts.isMethodDeclaration(member)
    ? functionType(member)
    : typeOf(member as ts.PropertyDeclaration);
  return `accept<typeof ${accessOf('self', member)}>(supply<${type}>());`;
}

function constructions(node: ts.ClassDeclaration, current: string, lists: string[]): string {
  const type = current + argumentsOf(node);
  const needsSubclass =
    has(node, ts.ModifierFlags.Abstract) ||
    node.members.some((m) => ts.isConstructorDeclaration(m) && has(m, ts.ModifierFlags.Protected));
  const lines = lists.map((list) =>
    needsSubclass
      ? `{ abstract class Sub extends ${type} { constructor() { super(${list}); } } }`
      : `new ${type}(${list});`,
  );
  return within(node, lines.join(' '));
}

/** A class without a constructor of its own takes the arguments of its parent's. */
function inheritedConstruction(node: ts.ClassDeclaration, current: string): string {
  const parent = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const list = parent
    ? `...supply<ConstructorParameters<typeof ${textOf(parent.types[0])}>>()`
    : '';
  return constructions(node, current, [list]);
}

/** The uses of an object that users receive: an instance of a class, or of an interface. */
function objectUses(node: ts.ClassDeclaration | ts.InterfaceDeclaration, target: Target): Use[] {
  const { current } = target;
  const name = node.name?.text ?? '';
  const type = current + argumentsOf(node);
  const onInstance = (code: string): string =>
    within(node, `const self = someValue<${type}>(); ${code}`);
  const inSubclass = (code: string): string =>
    within(node, `abstract class Sub extends ${type} { use$() { const self = this; ${code} } }`);
  const codeOf = (member: Member): string => {
    if (ts.isConstructorDeclaration(member))
      return constructions(member.parent as ts.ClassDeclaration, current, argumentLists(member));
    if (has(member, ts.ModifierFlags.Static)) return memberCode(current, member);
    const code = memberCode('self', member) + implementationCode(member);
    return has(member, ts.ModifierFlags.Protected) ? inSubclass(code) : onInstance(code);
  };
  const members: readonly Member[] = node.members;
  const needsValue = (member: Member): boolean =>
    ts.isConstructorDeclaration(member) ||
    has(member, ts.ModifierFlags.Static | ts.ModifierFlags.Protected);
  const parents = parentsOf(node).filter((one) => !target.parents.includes(one.getText()));
  return [
    ...parents.map((parent) => ({
      subject: name,
      code: onInstance(`receive<${textOf(parent)}>(self);`),
    })),
    ...members
      .filter((member) => !has(member, ts.ModifierFlags.Private))
      .filter((member) => target.hasValue || !needsValue(member))
      .map((member) => ({
        subject: ts.isConstructorDeclaration(member) ? `new ${name}` : accessOf(name, member),
        code: codeOf(member),
      })),
  ];
}

/** The released text of a type, under the name `Released`, and code that compares it. */
function comparison(
  node: ts.InterfaceDeclaration | ts.TypeAliasDeclaration,
  current: string,
  role: Role,
): Use {
  const text = node.getText().replace(node.name.text, 'Released');
  const [released, today] = ['Released', current].map((type) => type + argumentsOf(node));
  const code =
    role === 'supplied'
      ? `accept<${today}>(supply<${released}>());`
      : `receive<${released}>(someValue<${today}>());`;
  return { subject: node.name.text, code: `{ ${text} ${within(node, code)} }` };
}

/** The uses of a released declaration. */
export function usesOf(node: Declaration, target: Target): Use[] {
  const { current, roles, hasValue, isConstructible } = target;
  const subject = node.name?.getText() ?? '';
  if (ts.isFunctionDeclaration(node)) return [{ subject, code: calls(current, node) }];
  if (ts.isVariableDeclaration(node))
    return [{ subject, code: `receive<${typeOf(node)}>(${current});` }];
  if (ts.isTypeAliasDeclaration(node)) return roles.map((role) => comparison(node, current, role));
  if (ts.isInterfaceDeclaration(node)) {
    return roles.flatMap((role) =>
      role === 'supplied' ? [comparison(node, current, role)] : objectUses(node, target),
    );
  }
  const inherited =
    hasValue && isConstructible && !node.members.some(ts.isConstructorDeclaration)
      ? [{ subject: `new ${subject}`, code: inheritedConstruction(node, current) }]
      : [];
  return [...inherited, ...objectUses(node, target)];
}

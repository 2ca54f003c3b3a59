// What the columns of a table of data points hold, as their titles tell it.
import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { parseUnit, splitTitle } from '@qedjs/events/internal';

export interface DataColumn {
  readonly index: number;
  readonly title: string;
  /** The title without its unit, in lower case. */
  readonly name: string;
  readonly unit?: string;
}

export interface DataColumns {
  /** One column, or the lower and upper edges of bins, or all three. */
  readonly x?: DataColumn;
  readonly edges?: readonly [low: DataColumn, high: DataColumn];
  readonly y: DataColumn;
  /** Independent errors. Each is one column, or an upper and a lower one. */
  readonly errors: readonly (readonly DataColumn[])[];
}

type Role = 'index' | 'ignored' | 'low' | 'high' | 'x' | 'y' | 'error';

/** The first pattern that matches a name gives its role. */
const roles: [Role, RegExp][] = [
  ['index', /^(|index|idx|row|bin|unnamed: \d+)$/],
  ['ignored', /^(d|e|delta|sigma|err(or)?)[ _]?x$|^x[ _]?(err|unc)|^(bin[ _]?)?width$|^weight_/],
  ['error', /^(d|e|delta|sigma)[ _]?y$|err|uncert|^(y[ _]?)?(unc|stat|sys|std)|±|\+\/?-$/],
  ['low', /(^|^x|[ _])(low(er)?|lo|min|left|from)([ _]?edge)?$/],
  ['high', /(^|^x|[ _])(high(er)?|up(per)?|hi|max|right|to)([ _]?edge)?$/],
  ['x', /^x$/],
  ['y', /^(y|value|val|total)$/],
];

const roleOf = (name: string): Role | undefined => roles.find(([, names]) => names.test(name))?.[0];

/** Whether a title says more than a name: a unit, or what its column is for. */
export function isTelling(title: string): boolean {
  const [name, unit] = splitTitle(title);
  return unit !== undefined || (name !== '' && roleOf(name) !== undefined);
}

/** Whether a column holds a cross section or a density, by its unit or its name. */
const isRate = ({ name, unit = '' }: DataColumn): boolean =>
  parseUnit(unit)?.powers[1] === 1 ||
  /^d ?\(?(sig|σ|n\b|gamma|γ)|^(sigma|σ|xsec|cross.?section|counts|events)$|\/ ?d/.test(name);

/** Joins `stat +` with `stat -`, and `error_up` with `error_down`. */
function paired(errors: DataColumn[]): DataColumn[][] {
  const kinds = new Map<string, DataColumn[]>();
  for (const column of errors) {
    const kind = column.name.replace(/[ _]*([+-]|plus|minus|up(per)?|down|low(er)?|high)$/, '');
    kinds.set(kind, [...(kinds.get(kind) ?? []), column]);
  }
  return [...kinds.values()];
}

/** The columns by their titles. Those without numbers are passed over, and those that no title explains are x, y and the error. */
export function dataColumns(
  titles: readonly string[],
  hasNumbers: (index: number) => boolean,
  warn: (message: string) => void,
): DataColumns {
  const columns = titles
    .map((title, index): DataColumn => {
      const [name, unit] = splitTitle(title);
      return { index, title, name, unit };
    })
    .filter(({ index }) => hasNumbers(index));
  // With two columns there is no room for an index.
  const role = ({ name }: DataColumn): Role | undefined =>
    roleOf(name) === 'index' && columns.length === 2 ? undefined : roleOf(name);
  const having = (wanted?: Role): DataColumn[] => columns.filter((one) => role(one) === wanted);
  const listed = (list: DataColumn[]): string => list.map(({ title }) => quoted(title)).join(', ');
  const refuse = (cause: string): never => {
    throw new InvalidInputError(
      `${cause} Name the columns x (or x_low and x_high), y and error, each with its unit in brackets.`,
    );
  };

  const [low, high, others] = [having('low'), having('high'), having(undefined)];
  const twice = [low, high, having('x'), having('y')].find((list) => list.length > 1);
  if (twice) refuse(`The columns ${listed(twice)} have the same meaning.`);
  if (low.length !== high.length)
    refuse(`The bins have only one edge, ${listed([...low, ...high])}.`);
  const edges = low.length > 0 ? ([low[0], high[0]] as const) : undefined;
  // HEPData gives the centre of a bin beside its edges, as PT, PT LOW and PT HIGH.
  const isCentre = ({ name }: DataColumn): boolean =>
    !edges || edges[0].name.startsWith(name) || /cent(re|er)|mid/.test(name);
  if (
    others.length > 1 &&
    isRate(others[0]) &&
    !isRate(others[1]) &&
    !edges &&
    having('x').length === 0
  )
    others.unshift(...others.splice(1, 1));
  const x = having('x')[0] ?? (others[0] && isCentre(others[0]) ? others.shift() : undefined);
  const [named] = having('y');
  const y = named ?? others.shift();
  if (!y || !(x ?? edges)) refuse(`The columns ${listed(columns)} do not hold both x and y.`);

  const errors = paired(having('error'));
  if (others.length === 1 && errors.length === 0 && (!named || named.name === 'y')) {
    if (others[0].name !== 'sigma')
      warn(`The column ${listed(others)} is taken as the error of ${listed([y])}.`);
    return { x, edges, y, errors: [others] };
  }
  if (others.length > 0 && !named)
    refuse(`It is not clear which of ${listed([y, ...others])} to draw.`);
  if (others.length > 0)
    warn(`Only ${listed([y])} is drawn, and not ${listed(others.slice(0, 10))}.`);
  return { x, edges, y, errors };
}

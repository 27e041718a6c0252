// Checked by hand: zod would be this package's only import at run time.
import { ConfigError } from '@scallion/core';
import { entriesOf } from './values.js';

/** The first of each is the specification's default. */
const STYLES = {
  path: ['simple', 'label', 'matrix', 'json'],
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject', 'json'],
  header: ['simple', 'json'],
  cookie: ['form', 'cookie', 'json'],
  form: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject', 'json'],
} as const;

type Place = 'path' | 'query' | 'header' | 'cookie' | 'form';

interface Choice<Name> {
  /** `'json'` is for a parameter that has `content: application/json` in place of a style. */
  style?: Name;
  /** Default: `true` for `form` and `cookie`, and otherwise `false`. */
  explode?: boolean;
  /**
   * Leaves reserved characters unescaped, except those that would end the value. It is for a query, or a `simple` path
   * parameter. Default: `false`.
   */
  allowReserved?: boolean;
}

type QueryChoice = Choice<'form' | 'spaceDelimited' | 'pipeDelimited' | 'deepObject' | 'json'>;

/**
 * How parameters are written, by their place and name. The name `'*'` stands for all others in that place.
 *
 * They replace the client's `queryCodec`, for its default query too. In a query, `null` gives `id=` and an empty list
 * nothing. A value that would leave its place is a `ConfigError`: an empty, `.` or `..` path value, a delimiter that
 * cannot be escaped, an exploded key that names another parameter, or nesting that the style cannot write. An object
 * that is packed into one value prints as `REDACTED` if one of its keys is a secret name.
 */
export interface ParameterStyles {
  /** Default: `simple`. */
  path?: Record<string, Choice<'simple' | 'label' | 'matrix' | 'json'>>;
  /** Default: `form`. */
  query?: Record<string, QueryChoice>;
  /** Default: `simple`. */
  header?: Record<string, Choice<'simple' | 'json'>>;
  /** Default: `form`. */
  cookie?: Record<string, Choice<'form' | 'cookie' | 'json'>>;
  /** The fields of a form body. Default: `form`, and `json` for an object. */
  form?: Record<string, QueryChoice>;
}

/** What `openApi` takes. The generated types do not say which style a parameter has, so any but the default is set here. */
export interface OpenApiSettings<Path extends PropertyKey = string> {
  /** For every path. Default: the specification's defaults. */
  styles?: ParameterStyles;
  /** For single paths. These beat `styles`. */
  paths?: { [Key in Path]?: ParameterStyles };
}

export interface Style extends Required<Choice<(typeof STYLES)[Place][number]>> {
  /** Whether the settings chose it. */
  readonly isChosen: boolean;
}

export type StyleOf = (place: Place, name: string) => Style;

type Table = ReadonlyMap<string, Style>;

/** Checks the settings, and gives the styles of a path. */
export function readSettings(settings: unknown): (path: string) => StyleOf {
  const { styles = {}, paths = {} } = Object.fromEntries(membersOf(settings, 'settings', ['styles', 'paths']));
  const shared = readTable(styles, 'styles');
  const tables = new Map(membersOf(paths, 'paths').map(([path, own]) => [path, readTable(own, `paths.${path}`)]));
  return (path) => {
    const own = tables.get(path);
    return (place, name) =>
      own?.get(keyOf(place, name)) ??
      own?.get(keyOf(place, '*')) ??
      shared.get(keyOf(place, name)) ??
      shared.get(keyOf(place, '*')) ??
      toStyle(place, {});
  };
}

function keyOf(place: string, name: string): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
}

function readTable(styles: unknown, at: string): Table {
  const table = new Map<string, Style>();
  for (const [place, choices] of membersOf(styles, at, Object.keys(STYLES))) {
    for (const [name, choice] of membersOf(choices, `${at}.${place}`)) {
      table.set(keyOf(place, name), readStyle(place as Place, choice, `${at}.${place}.${name}`));
    }
  }
  return table;
}

function readStyle(place: Place, given: unknown, at: string): Style {
  const choice = Object.fromEntries(membersOf(given, at, ['style', 'explode', 'allowReserved']));
  const style = toStyle(place, choice);
  const names: readonly string[] = STYLES[place];
  if (!names.includes(style.style)) fail(`${at}.style`, `expected one of ${names.join(', ')}`);
  for (const flag of ['explode', 'allowReserved'] as const) {
    if (typeof style[flag] !== 'boolean') fail(`${at}.${flag}`, 'expected true or false');
  }
  if (style.allowReserved && place === 'path' && style.style !== 'simple') {
    fail(`${at}.allowReserved`, 'in a path it goes only with the style simple');
  }
  return { ...style, isChosen: true };
}

function toStyle(place: Place, choice: Partial<Style>): Style {
  const { style = STYLES[place][0], explode = style === 'form' || style === 'cookie', allowReserved = false } = choice;
  return { style, explode, allowReserved, isChosen: false };
}

function membersOf(value: unknown, at: string, known?: readonly string[]): (readonly [string, unknown])[] {
  const members = entriesOf(value) ?? fail(at, 'expected a plain object');
  const unknown = known && members.find(([name]) => !known.includes(name));
  return unknown ? fail(at, `unknown key "${unknown[0]}", expected ${known.join(', ')}`) : members;
}

function fail(at: string, why: string): never {
  throw new ConfigError(`Bad settings for openApi(): ${at}: ${why}`);
}

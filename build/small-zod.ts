// The part of zod that the standard layers' settings use, for the web build. Even zod/mini would be a seventh of a bundle.

interface Issue {
  message: string;
  path: PropertyKey[];
  /** The value has the right type, so a union takes this for the option that was meant. */
  isClose?: boolean;
  /** The unknown names in an object, which `parseSettings` reads. */
  keys?: string[];
}

/** Returns what it makes of a value, and adds the value's faults to `issues`. */
type Read = (value: unknown, issues: Issue[]) => unknown;
type Shape = Record<string, Schema>;

class Schema {
  readonly '~standard' = {
    version: 1,
    vendor: 'scallion',
    validate: (given: unknown) => {
      const issues: Issue[] = [];
      const value = this.read(given, issues);
      return issues.length > 0 ? { issues } : { value };
    },
  };

  constructor(
    readonly read: Read,
    readonly shape: Shape = {},
  ) {}

  /** Reads on from a value that has passed so far. */
  pipe<Value>(next: (value: Value, issues: Issue[]) => unknown): Schema {
    return new Schema((given, issues) => {
      const before = issues.length;
      const value = this.read(given, issues);
      return issues.length > before ? value : next(value as Value, issues);
    });
  }

  #require<Value>(faultOf: (value: Value) => string | false): Schema {
    return this.pipe((value: Value, issues) => {
      const message = faultOf(value);
      if (message) issues.push({ message, path: [], isClose: true });
      return value;
    });
  }

  min(least: number): Schema {
    return this.#require((value: string | number) =>
      typeof value === 'string'
        ? value.length < least && `Too small: expected string to have >=${least} characters`
        : value < least && `Too small: expected number to be >=${least}`,
    );
  }

  max(most: number): Schema {
    return this.#require((value: number) => value > most && `Too big: expected number to be <=${most}`);
  }

  gt(bound: number): Schema {
    return this.#require((value: number) => value <= bound && `Too small: expected number to be >${bound}`);
  }

  positive(): Schema {
    return this.gt(0);
  }

  regex(pattern: RegExp, message: string): Schema {
    return this.#require((value: string) => !pattern.test(value) && message);
  }

  toUpperCase(): Schema {
    return this.pipe((value: string) => value.toUpperCase());
  }

  toLowerCase(): Schema {
    return this.pipe((value: string) => value.toLowerCase());
  }

  readonly(): Schema {
    return this.pipe(Object.freeze);
  }

  optional(): Schema {
    return this.default(undefined);
  }

  default(fallback: unknown): Schema {
    return new Schema((value, issues) => (value === undefined ? shallowCopy(fallback) : this.read(value, issues)));
  }

  prefault(fallback: unknown): Schema {
    return new Schema((value = fallback, issues) => this.read(value, issues));
  }

  describe(): Schema {
    return this;
  }

  extend(shape: Shape): Schema {
    return strictObject({ ...this.shape, ...shape });
  }

  pick(names: Record<string, true>): Schema {
    return strictObject(Object.fromEntries(Object.entries(this.shape).filter(([name]) => names[name])));
  }

  partial(): Schema {
    return strictObject(Object.fromEntries(Object.entries(this.shape).map(([name, each]) => [name, each.optional()])));
  }
}

function shallowCopy(value: unknown): unknown {
  return Array.isArray(value) ? [...value] : typeOf(value) === 'object' ? { ...(value as object) } : value;
}

function typeOf(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  return Array.isArray(value) ? 'array' : typeof value;
}

function readUnder(key: PropertyKey, schema: Schema, given: unknown, issues: Issue[]): unknown {
  const own: Issue[] = [];
  const value = schema.read(given, own);
  for (const issue of own) issues.push({ ...issue, path: [key, ...issue.path] });
  return value;
}

export function custom(test: (value: unknown) => boolean, message: string | ((value: unknown) => string) = ''): Schema {
  return new Schema((value, issues) => {
    if (!test(value)) issues.push({ message: typeof message === 'string' ? message : message(value), path: [] });
    return value;
  });
}

function typed(type: string): Schema {
  return custom(
    (value) => typeOf(value) === type,
    (value) => `Invalid input: expected ${type}, received ${typeOf(value)}`,
  );
}

export const string = (): Schema => typed('string');
export const number = (): Schema => typed('number');
export const boolean = (): Schema => typed('boolean');
export const int = (): Schema =>
  number().pipe(custom(Number.isSafeInteger, 'Invalid input: expected int, received number').read);

export function literal(choice: unknown): Schema {
  const choices = [choice].flat();
  const shown = choices.map((each) => JSON.stringify(each)).join('|');
  return custom((value) => choices.includes(value), `Invalid option: expected one of ${shown}`);
}

const instanceOf = (type: typeof RegExp): Schema => custom((value) => value instanceof type);

export { instanceOf as instanceof, literal as enum };

export function array(item: Schema): Schema {
  return typed('array').pipe((list: unknown[], issues) =>
    Array.from(list, (value, at) => readUnder(at, item, value, issues)),
  );
}

export function tuple(items: Schema[]): Schema {
  const isTuple = (value: unknown) => Array.isArray(value) && value.length === items.length;
  return custom(isTuple, `Invalid input: expected an array of ${items.length} items`).pipe((list: unknown[], issues) =>
    items.map((item, at) => readUnder(at, item, list[at], issues)),
  );
}

export function union(options: Schema[], message: string): Schema {
  return new Schema((given, issues) => {
    const close: Issue[][] = [];
    for (const option of options) {
      const own: Issue[] = [];
      const value = option.read(given, own);
      if (own.length === 0) return value;
      if (own.every(({ isClose }) => isClose)) close.push(own);
    }
    issues.push(...(close[0] ?? [{ message, path: [] }]));
    return given;
  });
}

export function strictObject(shape: Shape): Schema {
  const { read } = typed('object').pipe((given: Record<string, unknown>, issues) => {
    const fields: Record<string, unknown> = {};
    for (const [name, schema] of Object.entries(shape)) {
      const value = readUnder(name, schema, given[name], issues);
      if (value !== undefined || name in given) fields[name] = value;
    }
    const keys: string[] = [];
    for (const name in given) if (!Object.hasOwn(shape, name)) keys.push(name);
    const message = `Unrecognized key${keys.length > 1 ? 's' : ''}: "${keys.join('", "')}"`;
    if (keys.length > 0) issues.push({ message, path: [], isClose: true, keys });
    return fields;
  });
  return new Schema(read, shape);
}

import { oneLine } from './one-line.js';

/** A logger. Its methods get `(message, fields)`, or the reverse where it is pino's. `info` stands in for a missing one. */
export interface LogTarget {
  info(message: string, fields: Record<string, unknown>): unknown;
  warn?(message: string, fields: Record<string, unknown>): unknown;
  error?(message: string, fields: Record<string, unknown>): unknown;
}

export type Level = keyof LogTarget;
type Fields = Record<string, unknown>;
export interface LogRecord {
  readonly level: Level;
  readonly message: string;
  readonly fields: Fields;
}

const PINO_MARK = Symbol.for('pino.serializers');
const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes a function that hands `target` a record in the shape it expects, and ignores any failure. */
export function logWriter(target: LogTarget): (makeRecord: () => LogRecord) => void {
  const takesFieldsFirst = PINO_MARK in target;

  async function write(makeRecord: () => LogRecord): Promise<void> {
    const record = makeRecord();
    const message = withoutPlaceholders(oneLine(record.message));
    const fields = tidy(record.fields) as Fields;
    // `console` would spread an object over many lines.
    Object.defineProperty(fields, INSPECT, { value: () => JSON.stringify(fields) });
    // Looked up each time, because pino swaps its methods when its level changes.
    const method = target[record.level] ?? target.info;
    await Reflect.apply(method, target, takesFieldsFirst ? [fields, message] : [message, fields]);
  }

  return (makeRecord) => void write(makeRecord).catch(() => {});
}

/** To `console` and winston, the `%c` of `%c3` is a placeholder that swallows the fields. `%C3` is the same in a URL. */
function withoutPlaceholders(message: string): string {
  return message.replace(/%(?:[\da-f]{2})?/gi, (found) => (found === '%' ? '%25' : found.toUpperCase()));
}

/** A copy of JSON-like data without `undefined` fields, and with all its text on one line. */
function tidy(value: unknown): unknown {
  if (typeof value === 'string') return oneLine(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(tidy);
  const present = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(present.map(([name, field]) => [oneLine(name), tidy(field)]));
}

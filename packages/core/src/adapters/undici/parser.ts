import type { Socket } from 'node:net';

/** What we use of undici's parser, which it keeps on the socket. */
export interface Parser {
  readonly paused: boolean;
  statusCode: number;
  contentLength: string;
  execute(bytes: Buffer): void;
  createError(...details: unknown[]): Error;
}

/** By the version of V8, in Node 20 and 22. */
const DEFAULT_BUDGETS: Record<string, number> = { '11.3': 1_800_000, '12.4': 13_000_000 };
/** Enough for some hundreds of responses. */
const RAISED_BUDGET = 2_000_000_000;

let hasStarted = false;

/**
 * Runs `start`, which makes undici's WebAssembly parser the first time. Node 20 and 22 find that parser hot within one
 * response, and optimise it for more CPU than all the rest of a start takes, which a short program waits for at its exit.
 * An instance takes its budget from a V8 flag as it is made, so the flag is raised for that moment alone.
 */
export function startParser(start: () => void): void {
  const budget = hasStarted ? undefined : currentBudget();
  hasStarted = true;
  if (budget !== undefined) setBudget(RAISED_BUDGET);
  try {
    start();
  } finally {
    if (budget !== undefined) setBudget(budget);
  }
}

/** A flag cannot be read, so it is touched only where the value to put back is known. */
function currentBudget(): number | undefined {
  const { versions, execArgv } = process;
  if ('bun' in versions || 'deno' in versions || execArgv.some((flag) => /wasm|freeze.flags/.test(flag)))
    return undefined;
  return DEFAULT_BUDGETS[/^(\d+\.\d+)\..*-node\./.exec(versions.v8)?.[1] ?? ''];
}

function setBudget(budget: number): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--wasm-tiering-budget=${budget}`);
}

export function parserOf(socket: Socket): Parser | undefined {
  const key = Object.getOwnPropertySymbols(socket).find(({ description }) => description === 'parser');
  return (key && Reflect.get(socket, key)) ?? undefined;
}

/** undici blames the body's length for any fault in a head that has a `content-length`, and has no setting for that. */
export function keepParserFaults(socket: Socket): void {
  const parser = parserOf(socket);
  if (parser) parser.createError = createError;
}

function createError(this: Parser, ...details: unknown[]): Error {
  if (!this.statusCode) this.contentLength = '';
  return (Object.getPrototypeOf(this) as Parser).createError.apply(this, details);
}

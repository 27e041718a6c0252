import { ConfigError } from '../../errors/errors.js';

/** Keeps the name for code that is shared with a server, where it works. */
export function undiciAdapter(): never {
  throw new ConfigError('undiciAdapter() needs Node, Bun or Deno. Here, name no adapter, or use fetchAdapter()');
}

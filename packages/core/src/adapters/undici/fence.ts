import { BlockedError, ConfigError, reasonOf } from '../../errors/errors.js';
import type { AdapterRequest } from '../adapter.js';
import { isPublicAddress, plainAddress } from './public-address.js';

/** The `addresses` setting, where it is not `'any'`. */
export type Fence = 'public' | ((address: string, url: URL) => boolean);

/** Whether a request may go to an IP address, or to the path of a Unix socket. */
export function admits(fence: Fence, address: string, request: AdapterRequest): boolean {
  if (fence === 'public') return isPublicAddress(address);
  let verdict: unknown;
  try {
    verdict = fence(plainAddress(address), new URL(request.url.href));
  } catch (cause) {
    throw new ConfigError(`\`addresses\` threw: ${reasonOf(cause)}`, { request, cause });
  }
  if (typeof verdict === 'boolean') return verdict;
  // A promise would pass for a yes. Nobody else will handle its rejection.
  Promise.resolve(verdict).catch(() => {});
  throw new ConfigError('`addresses` must return true or false, and cannot be async', { request });
}

/** Those of a host's addresses that may be dialled, of which there must be one. */
export function admitted(fence: Fence, addresses: readonly string[], request: AdapterRequest): string[] {
  const allowed = addresses.filter((address) => admits(fence, address, request));
  if (allowed.length > 0) return allowed;
  const setting = fence === 'public' ? "`addresses: 'public'`" : '`addresses`';
  throw new BlockedError(`${setting} does not allow ${addresses.join(', ')}`, { request });
}

/** An adapter's `destination`, so that no cache gives a fenced adapter what another fetched from behind its fence. */
export function destinationOf(socketPath: string | undefined, fence: Fence | undefined): string | undefined {
  if (fence === undefined) return socketPath;
  // Two functions with one text may close over different lists.
  const name = fence === 'public' ? fence : process.getBuiltinModule('node:crypto').randomUUID();
  return `${name} ${socketPath ?? 'addresses'}`;
}

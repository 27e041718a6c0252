import { ConfigError } from '../errors/errors.js';
import type { HttpRequest } from './message.js';
import { remembering } from './remembering.js';

/** An endpoint, tied to the origin that it was set for. Copies of a request share it. */
export interface Pin {
  readonly endpoint: string;
  readonly origin: string;
  /** Whether anyone has looked at `endpoint`, which an adapter that dials it must. */
  wasRead: boolean;
}

const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:.]+\]):[1-9]\d*$/i;

export const checkEndpoint = remembering((endpoint: unknown): string => {
  const isValid = typeof endpoint === 'string' && HOST_AND_PORT.test(endpoint) && URL.canParse(`http://${endpoint}`);
  if (isValid) return endpoint;
  throw new ConfigError("A request's `endpoint` must be a host and a port, such as 10.0.0.7:8443 or [fd00::7]:8443");
});

/** For an adapter that has no say in what is dialled. */
export function refuseEndpoint(request: HttpRequest, adapter: string): void {
  if (request.endpoint === undefined) return;
  const what = `${adapter} cannot dial a request's \`endpoint\`, which balance() sets. Use a plain undiciAdapter()`;
  throw new ConfigError(what, { request });
}

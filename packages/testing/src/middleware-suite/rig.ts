import {
  type Client,
  type ClientOptions,
  type Context,
  createClient,
  createStack,
  type Middleware,
  type StackEntry,
} from '@scallion/core';
import { CALL_TIMEOUT } from '../check.js';
import { Service } from './service.js';
import type { MiddlewareSuiteSettings } from './settings.js';

/** A new layer in a client of its own. */
export interface Rig {
  readonly client: Client;
  readonly service: Service;
  /** What to send in a write. */
  readonly body: unknown;
  /** The client's options, as the caller's own object. */
  readonly options: object;
  /** Every context that went into the layer or came out of it. */
  readonly contexts: ReadonlySet<Context>;
}

/** What a rule adds to a rig: layers around the one under test, and more of the client's options. */
export interface RigExtras {
  outer?: Middleware;
  inner?: Middleware;
  options?: ClientOptions;
}

export type Rule = (setUp: (extras?: RigExtras) => Promise<Rig>) => Promise<void>;

export function createRig(layer: StackEntry, settings: MiddlewareSuiteSettings, extras: RigExtras = {}): Rig {
  const service = new Service(settings.amendReply);
  const contexts = new Set<Context>();
  const witness: Middleware = (ctx, next) => {
    contexts.add(ctx);
    return next();
  };
  const layers = [extras.outer, witness, layer, witness, extras.inner].filter((entry) => entry !== undefined);
  const options = {
    baseUrl: 'https://service.test',
    ...extras.options,
    ...settings.client,
    timeout: CALL_TIMEOUT,
    stack: createStack(...layers),
    adapter: service.adapter,
  };
  const { body = '{"name":"Ada"}' } = settings;
  return { client: createClient(options as ClientOptions), service, body, options, contexts };
}

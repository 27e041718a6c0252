import { createClient } from './client.js';
import type { Client, Verb, Verbs } from './client-types.js';
import { processDefaults } from './process-defaults.js';

let current: { defaults: object; client: Client } | undefined;

function forward<Name extends keyof Verbs>(name: Name): Verbs[Name] {
  const call = (...args: unknown[]): unknown => {
    const defaults = processDefaults();
    if (current?.defaults !== defaults) current = { defaults, client: createClient() };
    return Reflect.apply(current.client[name], undefined, args);
  };
  return call as Verbs[Name];
}

/** GET on the default client, whose stack is empty unless `setDefaults` gives it one. */
export const get: Verb = /* @__PURE__ */ forward('get');
/** HEAD on the default client. */
export const head: Verb = /* @__PURE__ */ forward('head');
/** POST on the default client. */
export const post: Verb = /* @__PURE__ */ forward('post');
/** PUT on the default client. */
export const put: Verb = /* @__PURE__ */ forward('put');
/** PATCH on the default client. */
export const patch: Verb = /* @__PURE__ */ forward('patch');
/** DELETE on the default client. */
export const del: Verb = /* @__PURE__ */ forward('delete');
/** OPTIONS on the default client. */
export const options: Verb = /* @__PURE__ */ forward('options');
/** Any method on the default client. */
export const request: Verbs['request'] = /* @__PURE__ */ forward('request');

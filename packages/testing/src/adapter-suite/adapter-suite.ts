import { type Adapter, createClient, parseSettings } from '@scallion/core';
import { CALL_TIMEOUT, type Check, checkFactory, promptly, toChecks } from '../check.js';
import { startServer } from '../local-server.js';
import { closeRules, informationalRules, keepAliveRules } from './connection-rules.js';
import { decompressionRules } from './decompression-rules.js';
import { failureRules } from './failure-rules.js';
import { requestRules } from './request-rules.js';
import { responseRules } from './response-rules.js';
import { type AdapterSuiteSettings, Settings } from './settings.js';
import { streamingRules, uploadRules } from './stream-rules.js';
import { tlsRules } from './tls-rules.js';

/**
 * The rules that an adapter must keep, and those of the `abilities` that it claims, for any test runner. Each asks
 * `makeAdapter` for a new one, and calls a real server on 127.0.0.1.
 *
 * Proxies, HTTP/2, the `connect` timeout and truncated compressed bodies are not checked. `undiciAdapter` has every
 * ability, and `fetchAdapter` all but `informational`, `tls` and `close`.
 *
 * @example
 * for (const { name, run } of adapterSuite(() => myAdapter(), { streaming: true })) test(name, run);
 */
export function adapterSuite(
  makeAdapter: () => Adapter | Promise<Adapter>,
  abilities: AdapterSuiteSettings = {},
): Check[] {
  checkFactory('adapterSuite()', makeAdapter, 'an adapter');
  parseSettings('adapterSuite()', Settings, abilities);
  const rules = {
    ...requestRules,
    ...responseRules,
    ...failureRules,
    ...(abilities.streaming && streamingRules),
    ...(abilities.streamedUploads && uploadRules),
    ...(abilities.decompression && decompressionRules),
    ...(abilities.keepAlive && keepAliveRules),
    ...(abilities.informational && informationalRules),
    ...(abilities.tls && tlsRules(abilities.tls)),
    ...(abilities.close && closeRules),
  };
  return toChecks(rules, async (rule) => {
    const cleanUps: (() => Promise<unknown>)[] = [];
    try {
      await rule(async (handler, settings) => {
        const adapter = await makeAdapter();
        const server = await startServer(handler, settings);
        const options = { baseUrl: server.url, redirects: false, proxy: false, timeout: CALL_TIMEOUT } as const;
        const client = createClient({ ...options, adapter });
        cleanUps.push(server.close, () => promptly(client.close(), 'close() hangs'));
        return { adapter, client, server };
      });
    } finally {
      await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
    }
  });
}

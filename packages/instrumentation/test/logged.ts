import { Writable } from 'node:stream';
import { createClient, createStack } from '@scallion/core';
import { logger } from '@scallion/instrumentation';
import { service } from './service.js';

/** A stream that keeps the lines written to it. */
export function lineSink() {
  const lines = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      lines.push(...String(chunk).trimEnd().split('\n'));
      done();
    },
  });
  return { stream, lines };
}

/** A client of the test service, and the records of its logger. */
export async function logged(settings = {}, ...inner) {
  const server = await service();
  const records = [];
  const at = (level) => (message, fields) => records.push({ level, message, ...fields });
  const target = { info: at('info'), warn: at('warn'), error: at('error') };
  const stack = createStack(logger({ logger: target, ...settings }), ...inner);
  return { server, records, client: createClient({ baseUrl: server.url, stack }) };
}

import { cacheSettings, httpCacheSettings } from '@scallion/cache';
import { circuitBreakerSettings } from '@scallion/circuit-breaker';
import { errorMappingSettings } from '@scallion/error-mapping';
import { loggerSettings } from '@scallion/instrumentation';
import { jsonSettings } from '@scallion/json';
import { retrySettings } from '@scallion/retry';
import { expect, it } from 'vitest';
import { z } from 'zod';

const PARTS = {
  logger: loggerSettings,
  errorMapping: errorMappingSettings,
  json: jsonSettings,
  cache: cacheSettings,
  httpCache: httpCacheSettings,
  retry: retrySettings,
  circuitBreaker: circuitBreakerSettings,
};

// After a change to any layer's settings, `npx vitest run packages/standard --update` rewrites the file.
it("ships the JSON Schema of its layers' settings", async () => {
  const parts = Object.entries(PARTS).map(([name, schema]) => {
    const { name: _name, ...shape } = schema.shape;
    return [name, z.union([z.boolean(), z.strictObject(shape)])];
  });
  const settings = z
    .strictObject({ $schema: z.string(), monitor: z.literal(false), ...Object.fromEntries(parts) })
    .partial();
  const schema = z.toJSONSchema(settings.meta({ title: 'Settings of the standard Scallion stack' }), {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      // Functions, stores and regular expressions cannot come from JSON.
      if (zodSchema._zod.def.type === 'custom') jsonSchema.not = {};
    },
  });
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot('../settings.schema.json');
});

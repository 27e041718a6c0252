import { httpCacheSettings } from 'scallion/cache';
import { retry, retrySettings } from 'scallion/retry';
import * as z from 'zod';

const preset = z.object({ retry: retrySettings, cache: httpCacheSettings.pick({ shared: true }) });
const settings = preset.parse({ retry: {}, cache: { shared: false } });
const seen = {
  parsed: { limit: settings.retry.limit, ...settings.cache },
  described: z.toJSONSchema(preset, { unrepresentable: 'any' }).properties.retry.properties.limit.description,
};
try {
  retry({ ...settings.retry, limit: -1 });
} catch (error) {
  seen.refused = error.message;
}
console.log(JSON.stringify(seen));

import { createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { test } from 'vitest';

test('the options of a call follow the layers that the settings leave in', () => {
  createClient({ stack: standard() }).get('/', {
    retry: { limit: 1 },
    json: { bigint: 'string' },
    circuitBreaker: false,
  });
  createClient({ stack: standard({ monitor: (event) => event.status }) }).get('/', { monitor: false });
  createClient({ stack: standard(JSON.parse('{}')) }).get('/', { retry: { limit: 1 } });
  // @ts-expect-error: it was left out
  createClient({ stack: standard({ retry: false }) }).get('/', { retry: { limit: 1 } });
  // @ts-expect-error: it was not asked for
  createClient({ stack: standard() }).get('/', { monitor: false });
  // @ts-expect-error: not a number
  createClient({ stack: standard() }).get('/', { retry: { limit: '1' } });
  // @ts-expect-error: not a number
  standard({ retry: { limit: '1' } });
});

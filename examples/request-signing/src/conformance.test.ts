import { middlewareSuite } from '@scallion/testing';
import { it } from 'vitest';
import { key, signResponse } from '../test/signed-service.js';
import { SIGNATURE_HEADER, signing } from './index.js';

const checks = middlewareSuite(() => signing(key), {
  needsWholeBodies: true,
  amendReply({ status, headers, body }, request) {
    headers.set(SIGNATURE_HEADER, signResponse(request.headers.get(SIGNATURE_HEADER), status, body));
  },
});

for (const { name, run } of checks) it(name, run);

import { createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { expectTypeOf, it } from 'vitest';
import { type SignatureError, signing } from './index.js';

it('types its options on a client that has the layer, and on no other', () => {
  const client = createClient({ stack: standard().use(signing({ keyId: 'billing', secret: '…' })) });
  client.get('/export', { signing: { uncheckedStream: true } });
  client.get('/health', { signing: false });
  // @ts-expect-error: not a boolean
  client.get('/export', { signing: { uncheckedStream: 'yes' } });
  // @ts-expect-error: a setting, which a call cannot change
  client.get('/export', { signing: { secret: '…' } });
  // @ts-expect-error: this stack has no such layer
  createClient({ stack: standard() }).get('/export', { signing: { uncheckedStream: true } });
});

it('gives its error a literal code', () => {
  expectTypeOf<SignatureError['code']>().toEqualTypeOf<'SIGNATURE'>();
});

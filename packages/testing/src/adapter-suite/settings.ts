import { lazySchema } from '@scallion/core';
import * as z from 'zod';

/** The optional abilities of an adapter. Each adds rules, and is off by default. */
export interface AdapterSuiteSettings {
  /** It hands a body over as it arrives, and reads no faster than the caller. */
  streaming?: boolean;
  /** It sends a streamed body as it is made, and reads it no faster than the server. */
  streamedUploads?: boolean;
  /** It undoes gzip, deflate and brotli. */
  decompression?: boolean;
  /** It reuses connections. */
  keepAlive?: boolean;
  /** It reports 1xx responses. */
  informational?: boolean;
  /**
   * It applies the `tls` option. Give a self-signed certificate for 127.0.0.1 and its key, as PEM. To make them:
   *
   * ```sh
   * openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem \
   * -subj /CN=test -addext subjectAltName=IP:127.0.0.1
   * ```
   */
  tls?: Certificate;
  /** It has a `close()` that ends its connections. */
  close?: boolean;
}

export interface Certificate {
  cert: string;
  key: string;
}

const flag = () => z.boolean().optional();

export const Settings = lazySchema(
  () =>
    z.strictObject({
      streaming: flag(),
      streamedUploads: flag(),
      decompression: flag(),
      keepAlive: flag(),
      informational: flag(),
      tls: z.object({ cert: z.string().min(1), key: z.string().min(1) }).optional(),
      close: flag(),
    }),
  () => ({}),
);

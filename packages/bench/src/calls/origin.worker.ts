import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { answerWith } from '../harness/answer.js';
import { user } from './bodies.js';
import type { Site } from './origin.js';

/** Stands in for nginx where that is missing. */
answerWith(async ({ folder, httpPort, httpsPort }: Site) => {
  const read = (name: string): Buffer => readFileSync(join(folder, name));
  const large = read('large');
  const serve: http.RequestListener = ({ url = '' }, response) => {
    if (url === '/huge') return void createReadStream(join(folder, 'huge')).pipe(response);
    response.setHeader('content-type', 'application/json');
    if (url.startsWith('/large')) return void response.end(large);
    const body = JSON.stringify(user(Number(/users\/(\d+)/.exec(url)?.[1])));
    if (url.startsWith('/cached')) response.setHeader('cache-control', 'max-age=3600');
    if (url.startsWith('/gzip')) response.setHeader('content-encoding', 'gzip').end(gzipSync(body));
    else response.end(body);
  };
  const options = { keepAliveTimeout: 600_000, key: read('key.pem'), cert: read('cert.pem') };
  await once(http.createServer(options, serve).listen(httpPort, '127.0.0.1', 2048), 'listening');
  await once(https.createServer(options, serve).listen(httpsPort, '127.0.0.1'), 'listening');
  return null;
});

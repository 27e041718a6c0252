import { createHash, createHmac } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { type LocalServer, type ReceivedRequest, startServer } from '@scallion/testing';

export const key = { keyId: 'billing', secret: 'a secret for tests, and for nothing else' };

interface Answer {
  status?: number;
  headers?: Record<string, string | undefined>;
  body?: string;
  /** What goes out in place of the body that was signed. */
  swappedBody?: string;
}

const digest = (content: string | Uint8Array) => createHash('sha256').update(content).digest('base64url');
const mac = (...lines: unknown[]) => createHmac('sha256', key.secret).update(lines.join('\n')).digest('base64url');

export function signResponse(requestSignature: unknown, status: number, body: string | Uint8Array, location = '') {
  return mac('response', requestSignature, status, 'application/json', location, digest(body));
}

/** The other side of the README's scheme. It shares no code with the layer, so that a mistake cannot cancel out. */
export function startSignedService(answer: (request: ReceivedRequest) => Answer = () => ({})): Promise<LocalServer> {
  const nonces = new Set<unknown>();

  function isGenuine({ method, url, headers, body }: ReceivedRequest): boolean {
    const [time, nonce, given] = String(headers['x-signature']).split('.');
    const isFresh = Math.abs(Date.now() - Number(time)) < 60_000 && !nonces.has(nonce);
    nonces.add(nonce);
    const expected = mac('request', method, `http://${headers.host}${url}`, time, nonce, digest(body));
    return isFresh && headers['x-signature-key'] !== undefined && given === expected;
  }

  return startServer((_request, response, received) => {
    const reply: Answer = isGenuine(received) ? answer(received) : { status: 401 };
    const { status = 200, headers = {}, body = '{"ok":true}', swappedBody = body } = reply;
    const signature = signResponse(received.headers['x-signature'], status, body, headers.location);
    const all = { 'content-type': 'application/json', 'x-signature': signature, ...headers };
    response.writeHead(status, Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)));
    response.end(headers['content-encoding'] === 'gzip' ? gzipSync(swappedBody) : swappedBody);
  });
}

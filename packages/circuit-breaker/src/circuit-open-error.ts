import { type ErrorDetails, type HttpRequest, redactUrl, ScallionError, secretsIn } from '@scallion/core';

const LONGEST_KEY = 200;

/** The circuit is open, so the request was not sent. */
export class CircuitOpenError extends ScallionError {
  static override readonly brand: string = 'CircuitOpenError';
  override readonly code: string = 'CIRCUIT_OPEN';
  /** The circuit's key, without secrets. */
  readonly circuit: string;
  /** When the next probe is due, unless one under way decides sooner. Absent where the circuit was forced open. */
  readonly nextProbeAt: Date | undefined;
  /** The milliseconds from the refusal until `nextProbeAt`. */
  readonly retryAfter: number | undefined;

  constructor(key: string, details: ErrorDetails & { nextProbeAt?: Date | undefined; layer?: string } = {}) {
    const { request, nextProbeAt, layer = 'circuitBreaker' } = details;
    const circuit = redactKey(key, request);
    const retryAfter = nextProbeAt && Math.max(0, nextProbeAt.getTime() - Date.now());
    const outlook = retryAfter === undefined ? 'until it is reset' : `and the next probe is due in ${retryAfter} ms`;
    const wayOut = `Pass \`${layer}: false\` to skip it, or call the layer's reset()`;
    super(`The circuit for ${circuit} is open ${outlook}. ${wayOut}`, details);
    this.circuit = circuit;
    this.nextProbeAt = nextProbeAt;
    this.retryAfter = retryAfter;
  }
}

/** A custom key may be made from a URL or a credential, and may hold a line break. */
function redactKey(key: string, request: HttpRequest | undefined): string {
  if (key === request?.url.origin) return key;
  let shown = redactUrl(key, request?.secrets);
  for (const [, spelled] of request ? secretsIn(request) : []) {
    const value = new URLSearchParams(`=${spelled.replaceAll('&', '%26')}`).get('') ?? spelled;
    // The key may hold only a part: the token after its scheme, or one cookie's value.
    const parts = spelled.split(/[\s;,=]+/).filter((part) => part.length >= 4);
    for (const secret of [spelled, value, ...parts]) shown = shown.replaceAll(secret, 'REDACTED');
  }
  return shown.slice(0, LONGEST_KEY).replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
}

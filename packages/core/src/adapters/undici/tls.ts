import type { ConnectionOptions } from 'node:tls';
import { ConfigError, reasonOf } from '../../errors/errors.js';
import { decodeUtf8 } from '../../message/bytes.js';
import type { TlsOptions } from '../../message/credentials.js';

/** Equal for equal options, so that they share connections, and different ones never do. */
export const fingerprintOf = oncePerObject((tls) => {
  const fields = Object.entries(tls).sort(([a], [b]) => a.localeCompare(b));
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(JSON.stringify(fields)).digest('base64');
});

const loadOnce = oncePerObject(load);

/** Parses the certificates once, not for each connection. */
export function toSocketOptions(tls: TlsOptions | undefined): ConnectionOptions {
  return tls === undefined ? {} : loadOnce(tls);
}

function oncePerObject<Result>(compute: (tls: TlsOptions) => Result): (tls: TlsOptions) => Result {
  const results = new WeakMap<TlsOptions, Result>();
  return (tls) => {
    if (!results.has(tls)) results.set(tls, compute(tls));
    return results.get(tls) as Result;
  };
}

function load(tls: TlsOptions): ConnectionOptions {
  const { ca, caFile, cert, key, pfx, passphrase, ciphers, minVersion, rejectUnauthorized } = tls;
  if (pfx !== undefined && (cert ?? key) !== undefined)
    throw new ConfigError('Bad option `tls`: `pfx` takes the place of `cert` and `key`');
  if ((cert === undefined) !== (key === undefined))
    throw new ConfigError('Bad option `tls`: `cert` and `key` go together');
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const { createSecureContext } = process.getBuiltinModule('node:tls');
  try {
    const authorities = [ca ?? [], caFile === undefined ? [] : readFileSync(caFile)].flat().map(toPem);
    // Node ignores what it cannot read here, and the mistake would pass for the server's.
    if (!authorities.every(holdsCertificate)) throw new Error('`ca` and `caFile` must hold PEM certificates');
    const secureContext = createSecureContext({
      ca: authorities.length === 0 ? undefined : authorities,
      cert: cert && toPem(cert),
      key: key && toPem(key),
      pfx: pfx && Buffer.from(pfx),
      passphrase,
      ciphers,
      minVersion,
    });
    return rejectUnauthorized === undefined ? { secureContext } : { secureContext, rejectUnauthorized };
  } catch (cause) {
    const reason = reasonOf(cause);
    const hint = reason.includes('mac verify failure') ? ': `passphrase` does not open `pfx`' : '';
    throw new ConfigError(`Bad option \`tls\`: ${reason}${hint}`, { cause });
  }
}

function holdsCertificate(pem: string): boolean {
  const { X509Certificate } = process.getBuiltinModule('node:crypto');
  try {
    new X509Certificate(pem);
    return true;
  } catch {
    return false;
  }
}

function toPem(pem: string | Uint8Array): string {
  return typeof pem === 'string' ? pem : decodeUtf8(pem);
}

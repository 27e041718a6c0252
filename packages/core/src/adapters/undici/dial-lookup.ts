import { isIP, type LookupFunction } from 'node:net';
import { ConfigError } from '../../errors/errors.js';

/** A name's IP addresses, each once. `family` is 4 or 6, or 0 for both. */
export async function lookUp(hostname: string, family: number, custom?: LookupFunction): Promise<string[]> {
  const answer = await ask(hostname, family, custom);
  // Some functions ignore `all`, and give one address.
  const entries: unknown[] = Array.isArray(answer) ? answer : [answer];
  const addresses = entries.map((entry) => (typeof entry === 'string' ? entry : Object(entry).address));
  // Node would take anything else for a name, and look it up out of the fence's sight.
  if (!addresses.every((address) => typeof address === 'string' && isIP(address) !== 0))
    throw new ConfigError(`\`lookup\` must answer with IP addresses, and did not for ${hostname}`);
  const usable = [...new Set<string>(addresses)].filter((address) => family === 0 || isIP(address) === family);
  if (usable.length > 0) return usable;
  const what = `${hostname} has no ${family === 0 ? '' : `IPv${family} `}address`;
  throw Object.assign(new Error(what), { code: 'ENOTFOUND', hostname });
}

function ask(hostname: string, family: number, custom: LookupFunction | undefined): Promise<unknown> {
  const dns = process.getBuiltinModule('node:dns');
  // The hint that `net.connect` gives: no addresses of a family that this machine cannot reach.
  const hints = family === 0 && process.platform !== 'win32' ? dns.ADDRCONFIG : 0;
  const lookup = custom ?? (dns.lookup as LookupFunction);
  return new Promise((resolve, reject) => {
    const returned: unknown = lookup(hostname, { family, hints, all: true }, (error, answer) =>
      error ? reject(error) : resolve(answer),
    );
    // `dns.promises.lookup` never calls back, which would pass for a slow network.
    Promise.resolve(returned).then((value) => {
      if (Array.isArray(value)) reject(new ConfigError('`lookup` must call its callback, as `dns.lookup` does'));
    }, reject);
  });
}

// proxy-from-env is not used because it does not follow curl: `example.com` misses subdomains, and ranges are unknown.
import { BlockList, isIP } from 'node:net';
import { ConfigError } from '../../errors/errors.js';
import { takeUserinfo } from '../../message/credentials.js';
import { isHttp } from '../../url/locate.js';

export interface ProxyServer {
  readonly url: URL;
  /** For `proxy-authorization`. */
  readonly authorization: string | undefined;
}

/** The proxy that a new connection to `target` goes through, if any. `no_proxy` may also name its `endpoint`. */
export function chooseProxy(target: URL, setting: string | false, endpoint = target): ProxyServer | undefined {
  if (setting === false) return undefined;
  if (setting !== 'env') return parseProxy(setting, '`proxy`');
  const variable = target.protocol === 'https:' ? 'https_proxy' : 'http_proxy';
  const value = readEnv(variable);
  if (value === '' || [target, endpoint].some((url) => isExempt(url, readEnv('no_proxy')))) return undefined;
  return parseProxy(value.includes('://') ? value : `http://${value}`, `The environment's ${variable}`);
}

export function hostnameOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

export function portOf(url: URL): string {
  return url.port || (url.protocol === 'https:' ? '443' : '80');
}

function readEnv(name: string): string {
  return (process.env[name] || process.env[name.toUpperCase()] || '').trim();
}

function parseProxy(value: string, what: string): ProxyServer {
  const url = tryUrl(value);
  if (url === undefined || !isHttp(url)) throw new ConfigError(`${what} must be an http:// or https:// URL`);
  return { url, authorization: takeUserinfo(url) };
}

/** The `URL` of an older jsdom has no `canParse`. */
function tryUrl(value: string): URL | undefined {
  try {
    return new URL(value);
  } catch {
    return undefined;
  }
}

function isExempt(target: URL, noProxy: string): boolean {
  const hostname = hostnameOf(target).replace(/\.$/, '');
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => entry === '*' || (entry !== '' && covers(entry, hostname, portOf(target))));
}

/** An entry is a domain with its subdomains, an address or a range, with or without a port. */
function covers(entry: string, hostname: string, port: string): boolean {
  const [, bracketed, named, entryPort] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(entry) ?? [];
  if (entryPort !== undefined && entryPort !== port) return false;
  const host = bracketed ?? named ?? entry;
  if (isIP(hostname) !== 0) return isInRange(hostname, host);
  const domain = host.replace(/^\*?\.|\.$/g, '');
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

function isInRange(address: string, range: string): boolean {
  const [network = '', bits] = range.split('/');
  if (isIP(network) !== isIP(address)) return false;
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  if (bits !== undefined && !(/^\d+$/.test(bits) && Number(bits) <= width)) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits ?? width), family);
  return list.check(address, family);
}

// Not `net.BlockList`, which matches IPv4 rules against mapped IPv6 addresses, so that one family's rules leak into the other's.
import { isIP } from 'node:net';

type Rule = readonly [range: string, isPublic: boolean];

/** From IANA's IPv4 Special-Purpose Address Registry. The first range that holds an address decides. */
const IPV4: readonly Rule[] = [
  ['0.0.0.0/8', false], // This network
  ['10.0.0.0/8', false], // Private
  ['100.64.0.0/10', false], // Carriers' NAT
  ['127.0.0.0/8', false], // Loopback
  ['169.254.0.0/16', false], // Link-local
  ['172.16.0.0/12', false], // Private
  ['192.0.0.9/32', true], // PCP anycast
  ['192.0.0.10/32', true], // TURN anycast
  ['192.0.0.0/24', false], // Protocol assignments
  ['192.0.2.0/24', false], // Documentation
  ['192.88.99.0/24', false], // 6to4 relays
  ['192.168.0.0/16', false], // Private
  ['198.18.0.0/15', false], // Benchmarking
  ['198.51.100.0/24', false], // Documentation
  ['203.0.113.0/24', false], // Documentation
  ['224.0.0.0/4', false], // Multicast
  ['240.0.0.0/4', false], // Reserved, and broadcast
  ['0.0.0.0/0', true],
];

/** The same for IPv6. Loopback, local and multicast addresses, and mapped, compatible and NAT64 ones, are in no range. */
const IPV6: readonly Rule[] = [
  ['2001:1::1/128', true], // PCP anycast
  ['2001:1::2/128', true], // TURN anycast
  ['2001:1::3/128', true], // DNS-SD anycast
  ['2001:3::/32', true], // AMT
  ['2001:4:112::/48', true], // AS112
  ['2001:20::/28', true], // ORCHIDv2
  ['2001:30::/28', true], // Drones' identifiers
  ['2001::/23', false], // Protocol assignments, with Teredo
  ['2001:db8::/32', false], // Documentation
  ['2002::/16', false], // 6to4
  ['3fff::/20', false], // Documentation
  ['2000::/3', true], // Global unicast
];

/** Whether an IP address is globally reachable, and is neither multicast nor IPv4 inside IPv6. Other text is not. */
export function isPublicAddress(address: string): boolean {
  const family = isIP(address);
  // A zone names one of this machine's links.
  if (family === 0 || address.includes('%')) return false;
  const bits = bitsOf(address);
  const rule = (family === 4 ? IPV4 : IPV6).find(([range]) => {
    const [network = '', length] = range.split('/');
    return bits.startsWith(bitsOf(network).slice(0, Number(length)));
  });
  return rule?.[1] ?? false;
}

/** One spelling for each IP address: IPv6 short and in lower case, and a mapped address as the IPv4 one that it reaches. */
export function plainAddress(address: string): string {
  if (isIP(address) !== 6 || address.includes('%')) return address;
  const short = shorten(address);
  if (!/^::ffff:\w+:\w+$/.test(short)) return short;
  const bits = bitsOf(short);
  return [96, 104, 112, 120].map((at) => Number.parseInt(bits.slice(at, at + 8), 2)).join('.');
}

function shorten(ipv6: string): string {
  return new URL(`http://[${ipv6}]`).hostname.slice(1, -1);
}

/** As text of ones and zeros. */
function bitsOf(address: string): string {
  const write = (groups: string[], radix: number, width: number): string =>
    groups.map((group) => Number.parseInt(group, radix).toString(2).padStart(width, '0')).join('');
  if (!address.includes(':')) return write(address.split('.'), 10, 8);
  const [head = '', tail = ''] = shorten(address)
    .split('::')
    .map((half) => write(half.match(/\w+/g) ?? [], 16, 16));
  return head + tail.padStart(128 - head.length, '0');
}

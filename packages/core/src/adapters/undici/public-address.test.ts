// These addresses are only judged. Nothing here can open a socket.
import { expect, test } from 'vitest';
import { isPublicAddress, plainAddress } from './public-address.js';

const words = (text: string) => text.trim().split(/\s+/);

test('both ends of each range that is not globally reachable are refused', () => {
  const refused = words(`
    0.0.0.0 0.255.255.255 10.0.0.0 10.255.255.255 100.64.0.0 100.127.255.255 127.0.0.0 127.255.255.255
    169.254.0.0 169.254.255.255 172.16.0.0 172.31.255.255 192.0.0.0 192.0.0.8 192.0.0.11 192.0.0.255
    192.0.2.0 192.0.2.255 192.88.99.0 192.88.99.255 192.168.0.0 192.168.255.255 198.18.0.0 198.19.255.255
    198.51.100.0 198.51.100.255 203.0.113.0 203.0.113.255 224.0.0.0 239.255.255.255 240.0.0.0 255.255.255.255
    :: ::1 100::1 100:0:0:1::1 1fff:ffff:: 2001:1:: 2001:1::4 2001:2::1 2001:4:113:: 2001:10:: 2001:1f:ffff::
    2001:40:: 2001:1ff:ffff:: 2001:db8:: 2001:0DB8:ffff:0:0:0:0:1 3fff:: 3fff:fff:ffff:: 4000:: 5f00::1
    fc00:: fdff:ffff:: fe80::1 febf:: fec0::1 ff02::1 ff0e::1`);
  expect(refused.filter(isPublicAddress)).toEqual([]);
});

test('their neighbours are allowed, and so are the reachable addresses inside them', () => {
  const allowed = words(`
    1.0.0.0 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0
    172.15.255.255 172.32.0.0 191.255.255.255 192.0.0.9 192.0.0.10 192.0.1.0 192.0.3.0 192.31.196.1 192.52.193.1
    192.88.98.255 192.88.100.0 192.167.255.255 192.169.0.0 192.175.48.1 198.17.255.255 198.20.0.0 198.51.99.255
    198.51.101.0 203.0.112.255 203.0.114.0 223.255.255.255
    2001:1::1 2001:1::2 2001:1::3 2001:3::1 2001:4:112::1 2001:20:: 2001:3f:ffff:: 2001:200:: 2001:db7:ffff::
    2001:db9:: 2003:: 2620:4f:8000::1 2A00:1:2:3:4:5:6:7`);
  expect(allowed.filter((address) => !isPublicAddress(address))).toEqual([]);
});

test.each([
  ['10.0.0.1', 'a00:1'],
  ['11.0.0.1', 'b00:1'],
])('%s inside IPv6 is refused in every form', (dotted, hex) => {
  const prefixes = words('::ffff: 0:0:0:0:0:FFFF: :: ::ffff:0: 64:ff9b:: 64:ff9b:1:: 2001:0:1:2:3:4:');
  const forms = [...prefixes.flatMap((prefix) => [prefix + dotted, prefix + hex]), `2002:${hex}::1`];
  expect(forms.filter(isPublicAddress)).toEqual([]);
});

test('what is no plain IP address is refused', () => {
  expect(['', 'a.test', '/run/a.sock', '011.0.0.1', '11.1', '2a00::1%eth0'].filter(isPublicAddress)).toEqual([]);
});

test('an address has one spelling', () => {
  const spellings = words('::ffff:7f00:1 0:0:0:0:0:FFFF:127.0.0.1 0:0:0:0:0:0:0:1 ::ffff:0:7f00:1 fe80::1%lo');
  expect(spellings.map(plainAddress)).toEqual(words('127.0.0.1 127.0.0.1 ::1 ::ffff:0:7f00:1 fe80::1%lo'));
});

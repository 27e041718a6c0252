import { Fault, LimitFault } from '../fault.js';
import type { Logical } from '../schema/shape.js';

/** Printing a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;
const MAX_BYTES = Math.ceil(MAX_DIGITS / Math.log10(256)) + 1;
const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;

const tooLong = (): Fault => new LimitFault(`a decimal has more than ${MAX_DIGITS} digits`);

/** Prints a big-endian two's complement integer with `scale` digits after the point. */
export function readDecimal(bytes: Buffer, scale: number): string {
  const { length } = bytes;
  if (length > MAX_BYTES || scale > MAX_DIGITS) throw tooLong();
  let unscaled: number | bigint = 0;
  if (length > 6) unscaled = BigInt.asIntN(8 * length, BigInt(`0x${bytes.toString('hex')}`));
  else if (length > 0) unscaled = bytes.readIntBE(0, length);
  if (scale === 0) return String(unscaled);
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, '0');
  return `${unscaled < 0 ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Never rounds. Without a `size`, it uses as few bytes as will do. */
export function writeDecimal(value: unknown, { precision, scale }: Logical, size: number | undefined): Buffer {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new Fault('a number this large is not exact, so pass the decimal as a string');
  const isPrintable = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  const [, sign, whole = '', fraction = '', exponent = '0'] = (isPrintable && DECIMAL.exec(String(value))) || [];
  if (whole + fraction === '') throw new Fault("expected a decimal, such as '12.34'");

  const digits = (whole + fraction).replace(/^0+/, '');
  const shift = digits === '' ? 0 : scale + Number(exponent) - fraction.length;
  if (shift < 0 && /[1-9]/.test(digits.slice(shift)))
    throw new Fault(`the decimal has more than ${scale} digits after the point`);
  if (digits.length + shift > precision) throw new Fault(`the decimal has more than ${precision} digits`);
  if (digits.length + shift > MAX_DIGITS) throw tooLong();
  const unscaled = BigInt(`${sign}0${shift < 0 ? digits.slice(0, shift) : digits + '0'.repeat(shift)}`);

  const length = size ?? ((unscaled < 0n ? ~unscaled : unscaled).toString(2).length >> 3) + 1;
  const hex = BigInt.asUintN(8 * length, unscaled).toString(16);
  return Buffer.from(hex.padStart(2 * length, '0'), 'hex');
}

import qs from 'qs';

/** build/lazy-qs.ts replaces this file, so that qs costs nothing until this is called. */
export function loadQs(): Pick<typeof qs, 'parse'> {
  return qs;
}

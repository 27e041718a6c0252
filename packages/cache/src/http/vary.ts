import type { HttpHeaders } from '@scallion/core';
import { splitList } from './field-list.js';

export const ACCEPT_LANGUAGE = 'accept-language';
/** Each of a request's favourite languages costs a read of the store. */
const MOST_FAVOURITES = 3;
const WEIGHTED_LANGUAGE = /^([a-z\d*-]+)(?:\s*;\s*q=([01](?:\.\d{0,3})?))?$/;

type Preference = readonly [language: string, weight: number];

/**
 * Equal for the requests that match in the headers `names` (RFC 9111 §4.1). Given a `language`, it is equal for all the
 * requests that have it as a favourite, whatever else they accept.
 */
export function selectingValues(request: HttpHeaders, names: readonly string[], language?: string): string {
  let text = '';
  for (const name of names) {
    const value = request.get(name);
    if (name === ACCEPT_LANGUAGE && language !== undefined) text += `\n${name} favours ${language}`;
    else text += value === null ? `\n${name} is absent` : `\n${name}: ${normalise(name, value)}`;
  }
  return text;
}

/** The languages that a request likes best. A response in one of them is as good as any that the origin has. */
export function favouriteLanguages(request: HttpHeaders): string[] {
  const preferences = readPreferences(request.get(ACCEPT_LANGUAGE) ?? '') ?? [];
  const best = preferences.reduce((most, [, weight]) => Math.max(most, weight), 0);
  const favourites = preferences.filter(([language, weight]) => weight === best && weight > 0 && language !== '*');
  return favourites.slice(0, MOST_FAVOURITES).map(([language]) => language);
}

function normalise(name: string, value: string): string {
  const preferences = name === ACCEPT_LANGUAGE ? readPreferences(value) : undefined;
  return (preferences?.map(([language, weight]) => `${language};q=${weight}`) ?? splitList(value)).join(',');
}

/** Sorted by language, or `undefined` where the field is malformed. */
function readPreferences(value: string): Preference[] | undefined {
  const preferences: Preference[] = [];
  for (const member of splitList(value.toLowerCase()).sort()) {
    const [, language, weight = '1'] = WEIGHTED_LANGUAGE.exec(member) ?? [];
    if (language === undefined) return undefined;
    preferences.push([language, Number(weight)]);
  }
  return preferences.sort(([one], [other]) => Number(one > other) - Number(one < other));
}

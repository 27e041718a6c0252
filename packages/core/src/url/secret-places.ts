import { isSecret } from '../errors/redaction.js';
import type { SecretParam } from '../errors/secret-params.js';
import { expandTemplate, type Template } from './template.js';

/** Whether any of a template's variables has a secret's name. */
export function hasSecretNames({ looksSecret, names }: Template, secrets: readonly string[]): boolean {
  if (looksSecret || secrets.length === 0) return looksSecret;
  for (const name of names) if (secrets.includes(name.toLowerCase())) return true;
  return false;
}

/** Finds where the secret values of a template stand. `toUrl` makes a URL of the start of its expansion. */
export function findSecretParams(
  template: string,
  params: object | undefined,
  secrets: readonly string[],
  toUrl: (start: string) => URL | undefined,
): SecretParam[] {
  const values: { name: string; value: string; end: number }[] = [];
  const whole = expandTemplate(template, params, (name, value, end) => {
    if (value !== '' && isSecret(name, secrets, 'field')) values.push({ name, value, end });
  });
  return values.flatMap(({ name, value, end }) => {
    const url = toUrl(whole.slice(0, end));
    const upToEnd = url && ((url.hash || url.search).replace(/^.*[?&#]/, '') || url.pathname);
    // Otherwise the value is part of the host, which every connection shows.
    if (!upToEnd?.endsWith(value)) return [];
    return [{ name, value, before: upToEnd.slice(0, -value.length), after: whole.charAt(end) }];
  });
}

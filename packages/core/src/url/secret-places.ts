import { isSecret } from '../errors/redaction.js';
import type { SecretParam } from '../errors/secret-params.js';
import { ABSOLUTE, type Location } from './locate.js';
import { pageFor } from './page.js';
import { expandTemplate, type Template } from './template.js';

/** The secret parameters of a base, and then those of a template that `locate` has accepted. */
export function locateSecrets(
  template: Template | undefined,
  params: object | undefined,
  { base, join, secrets }: { base: Location | undefined; join: string; secrets: readonly string[] },
): readonly SecretParam[] | undefined {
  if (template === undefined || !hasSecretNames(template, secrets)) return base?.secretParams;
  const values: { name: string; value: string; end: number }[] = [];
  const whole = expandTemplate(template.text, params, (name, value, end) => values.push({ name, value, end }));
  const found = [...(base?.secretParams ?? [])];
  for (const { name, value, end } of values) {
    if (value === '' || !isSecret(name, secrets, 'field')) continue;
    // These marks would be escaped by the URL parser, or taken for the start of the value's pair.
    const standIn = value.replace(/['?&#]/g, '_');
    const url = toUrl(whole.slice(0, end - value.length) + standIn, template, base, join);
    const upToEnd = url && ((url.hash || url.search).replace(/^.*[?&#]/, '') || url.pathname);
    // Otherwise the value is part of the host, which every connection shows.
    if (upToEnd?.endsWith(standIn))
      found.push({ name, value, before: upToEnd.slice(0, -value.length), after: whole.charAt(end) });
  }
  return found.length > 0 ? found : undefined;
}

/** Spares most calls a second expansion. */
function hasSecretNames({ looksSecret, names }: Template, secrets: readonly string[]): boolean {
  if (looksSecret || secrets.length === 0) return looksSecret;
  for (const name of names) if (secrets.includes(name.toLowerCase())) return true;
  return false;
}

/** Makes a URL of the start of a template's expansion. */
function toUrl(start: string, { text }: Template, base: Location | undefined, join: string): URL | undefined {
  if (base === undefined || ABSOLUTE.test(text)) {
    const page = pageFor(text);
    return URL.canParse(start, page?.href) ? new URL(start, page) : undefined;
  }
  const isFromRoot = join === 'resolve' && start.startsWith('/');
  const folder = isFromRoot ? '' : base.path.replace(/\/$/, '');
  return new URL(`${base.origin}${folder}/${start.replace(/^\//, '')}`);
}

import { ConfigError, type Context } from '@scallion/core';
import { isUrl } from '../platform/kinds.js';
import type { Naming, Policy } from './settings.js';

/** What a call's entry is filed under: its key or URL, and its group. */
export function subjectsOf(ctx: Context, policy: Policy, key: string | undefined): string[] {
  const group = nameOf('group', policy.group, ctx);
  const own = key === undefined ? urlSubject(ctx.request.url) : keySubject(key);
  return group === undefined ? [own] : [own, groupSubject(group)];
}

/** Text that is a URL may also be someone's `key`. */
export function subjectsNamed(target: string | URL): string[] {
  if (isUrl(target)) return [urlSubject(target)];
  if (typeof target !== 'string') throw new ConfigError('drop() takes a key, or the URL from client.url(…)');
  return URL.canParse(target) ? [keySubject(target), urlSubject(new URL(target))] : [keySubject(target)];
}

export function groupSubject(group: string): string {
  if (typeof group !== 'string') throw new ConfigError("dropGroup() takes a group's name");
  return `cache group ${JSON.stringify(group)}`;
}

export function keySubject(key: string): string {
  return `cache key ${JSON.stringify(key)}`;
}

export function urlSubject({ origin, pathname, search }: URL): string {
  return `cache url ${origin}${pathname}${search}`;
}

export function nameOf(setting: string, naming: Naming | undefined, ctx: Context): string | undefined {
  const name = typeof naming === 'function' ? naming(ctx.request, ctx) : naming;
  if (name === undefined || typeof name === 'string') return name;
  throw new ConfigError(`The \`${setting}\` of a cache must return text or undefined`, { request: ctx.request });
}

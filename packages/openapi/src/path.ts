import { ConfigError, isSecret } from '@scallion/core';
import { hasSecretKey } from './secret-holders.js';
import type { Style, StyleOf } from './settings.js';
import { type Escape, writeBare, writePairs } from './styles.js';
import { escapeText, kindOf, refuse } from './values.js';

/** A call's URL as core takes it. */
export interface Located {
  readonly url: string;
  readonly params: Record<string, string>;
  /** The variables that stand for a secret parameter. */
  readonly secrets: readonly string[];
}

/**
 * Turns a document's path into an RFC 6570 template with one variable for each piece of text. Core then escapes them,
 * keeps them in their place and hides the secret ones, whatever the document calls its parameters.
 */
export function locate(path: string, given: unknown, styleOf: StyleOf, secretNames: readonly string[]): Located {
  if (kindOf(given) !== 'Object') throw new ConfigError('`params` must be an object');
  const values = given as Record<string, unknown>;
  const params: Record<string, string> = Object.create(null);
  const secrets: string[] = [];
  const used: string[] = [];
  let count = 0;

  const url = path.replace(/\{([^{}]+)\}/g, (_expression, name: string) => {
    used.push(name);
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    const style = styleOf('path', name);
    const stem = name.replace(/\W/g, '_');
    const isHidden = isSecret(name, secretNames, 'field') || hasSecretKey(value, secretNames);
    const toVariable: Escape = (text) => {
      if (text === '' && style.style === 'matrix') return '';
      if (text === '') refuse(name, 'is missing or empty');
      let variable = stem;
      while (variable in params) variable = `${stem}_${++count}`;
      params[variable] = text;
      if (isHidden) secrets.push(variable);
      return style.allowReserved ? `{+${variable}}` : `{${variable}}`;
    };
    const isMissing = value === undefined || value === null;
    return (!isMissing && expand(name, value, style, toVariable)) || refuse(name, 'is missing or empty');
  });

  const unused = Object.keys(values).find((name) => !used.includes(name));
  if (unused !== undefined)
    throw new ConfigError(`\`params\` has ${JSON.stringify(unused)}, which the path does not use`);
  return { url, params, secrets };
}

function expand(name: string, value: unknown, style: Style, toVariable: Escape): string {
  if (style.style === 'matrix') {
    const pairs = writePairs(name, value, style, toVariable);
    return pairs.map(([key, text]) => `;${escapeText(key, name)}${text && '='}${text}`).join('');
  }
  if (style.style !== 'label') return writeBare(name, value, style, ',', toVariable);
  const text = writeBare(name, value, style, '.', toVariable);
  return text && `.${text}`;
}

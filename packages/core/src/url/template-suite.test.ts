import { readFileSync } from 'node:fs';
import { ConfigError, createClient } from '@scallion/core';
import { expect, test } from 'vitest';
import { sharedData } from '../../test/shared-data.js';

const folder = sharedData('uritemplate-test');
const FILES = ['spec-examples', 'spec-examples-by-section', 'extended-tests', 'negative-tests'];
// The prefix keeps a leading slash from being joined away.
const PREFIX = 'https://api.test/_';

function variablesOf(template) {
  return [...template.matchAll(/\{([+#./;?&]?)([^{}]*)\}/g)].flatMap(([, operator, list]) =>
    list.split(',').map((variable) => ({ operator, name: variable.replace(/\*$|:\d+$/, '') })),
  );
}

/** Whether the rule that a value stays a value forbids what RFC 6570 allows. */
function mustRefuse(operator, value) {
  if (operator === '?' || operator === '&') return false;
  const texts = (typeof value === 'object' ? Object.values(value ?? {}) : [value ?? '']).map(String);
  if (texts.length === 0 || texts.includes('')) return true;
  if (operator === '#') return false;
  return texts.some((text) => (operator === '+' ? /[?#]|(^|\/)\.\.?(\/|$)/ : /^\.\.?$/).test(text));
}

test.skipIf(!folder).for(FILES)('uritemplate-test: %s', async (file, { annotate }) => {
  const { url } = createClient();
  const counts = { expanded: 0, invalid: 0, refusedByRule: 0 };
  for (const { variables, testcases } of Object.values(JSON.parse(readFileSync(`${folder}/${file}.json`, 'utf8')))) {
    for (const [template, expected] of testcases) {
      const used = variablesOf(template);
      const params = Object.fromEntries(used.map(({ name }) => [name, variables[name]]));
      const expand = () => url(PREFIX + template, { params }).href;
      if (expected === false || used.some(({ operator, name }) => mustRefuse(operator, variables[name]))) {
        expect.soft(expand, template).toThrow(ConfigError);
        counts[expected === false ? 'invalid' : 'refusedByRule']++;
      } else {
        // `{&…}` begins the query where nothing else has.
        const begin = (text) => (/^[^?]*\{&/.test(template) ? text.replace('&', '?') : text);
        const allowed = [expected].flat().map((text) => new URL(PREFIX + begin(text)).href);
        expect.soft(allowed, template).toContain(expand());
        counts.expanded++;
      }
    }
  }
  expect(counts.expanded + counts.invalid).toBeGreaterThan(0);
  await annotate(JSON.stringify(counts));
});

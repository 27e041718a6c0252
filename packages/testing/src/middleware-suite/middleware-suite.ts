import { parseSettings, type StackEntry } from '@scallion/core';
import { type Check, checkFactory, toChecks } from '../check.js';
import { concurrencyRules } from './concurrency-rules.js';
import { failureRules, outcomeRules, statusRules } from './outcome-rules.js';
import { repeatRules } from './repeat-rules.js';
import { createRig, type Rig } from './rig.js';
import { type MiddlewareSuiteSettings, Settings } from './settings.js';
import { streamRules } from './stream-rules.js';
import { tidinessRules } from './tidiness-rules.js';

/**
 * The rules that a layer, or a whole stack, must keep to be safe in any other stack, for any test runner. Each asks
 * `makeLayer` for new ones, and runs on the real clock.
 *
 * A layer must pass on answers, errors, aborts and streams, send the same request when run twice, not resend a POST
 * that may have arrived, keep callers apart, and leave the caller's objects as they were. It has half a second to clear
 * a timer after its call; one from construction or the first call may stay if it is `unref`ed. Listeners are looked for
 * only on `ctx.signal`, the caller's signal and `process`.
 *
 * @example
 * for (const { name, run } of middlewareSuite(() => tenant({ id: 'acme' }))) test(name, run);
 */
export function middlewareSuite(
  makeLayer: () => StackEntry | Promise<StackEntry>,
  settings: MiddlewareSuiteSettings = {},
): Check[] {
  checkFactory('middlewareSuite()', makeLayer, 'a layer');
  const checked = parseSettings('middlewareSuite()', Settings, settings) as MiddlewareSuiteSettings;
  const rules = {
    ...outcomeRules,
    ...(!checked.answersFailures && failureRules),
    ...(!checked.answersFailures && !checked.mapsStatuses && statusRules),
    ...repeatRules,
    ...concurrencyRules,
    ...(!checked.needsWholeBodies && streamRules),
    ...tidinessRules,
  };
  return toChecks(rules, async (rule) => {
    const rigs: Rig[] = [];
    try {
      await rule(async (extras) => {
        const rig = createRig(await makeLayer(), checked, extras);
        rigs.push(rig);
        return rig;
      });
    } finally {
      // Not awaited: it waits for calls, which a broken layer may never end.
      for (const { client } of rigs) void client.close();
    }
  });
}

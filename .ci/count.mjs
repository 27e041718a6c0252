// Adds up vitest's JSON reports and the static checks. Each argument is `<exit status>:<report, if the step has one>`.
// A skipped test is a failure, and so is a step that failed or left no report without a failed test to show for it.
import { existsSync, readFileSync } from 'node:fs';

let passed = 0;
let failed = 0;

for (const step of process.argv.slice(2)) {
  const [status, report] = step.split(':');
  const { numPassedTests = 0, numTotalTests = 0 } = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {};
  const isBroken = status !== '0' || (report !== '' && numTotalTests === 0);
  passed += numPassedTests;
  failed += Math.max(numTotalTests - numPassedTests, isBroken ? 1 : 0);
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;

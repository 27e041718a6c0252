import { is } from '../errors/checks.js';
import { ConfigError, describeIssues } from '../errors/errors.js';
import { OPTIONS, type Row } from '../stack/option-table.js';
import { isStack } from '../stack/stack.js';

/** `stack` is not in the table, because layers are defined above it: they may not take an option's name. */
export const ROWS: ReadonlyMap<string, Row> = new Map(
  Object.entries<Row>({ ...OPTIONS, stack: { check: is(isStack, 'a stack, from createStack()') } }),
);

/** Refuses an ill-typed core option. Returns its row, or `undefined` where `name` is not one. */
export function checkCoreOption(name: string, value: unknown): Row | undefined {
  const row = ROWS.get(name);
  const issues = row?.check(value);
  if (issues === undefined || issues.length === 0) return row;
  throw new ConfigError(`Bad option \`${name}\`: ${describeIssues(issues, value)}`);
}

// Not zod, which a cache with no settings would load only for this.

type Test<Value> = (value: unknown) => value is Value;

const isString = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isStatus = (value: unknown): value is number =>
  isNumber(value) && Number.isInteger(value) && value >= 100 && value <= 999;
const isUrl = (value: unknown): value is string => isString(value) && URL.canParse(value);
const isStrings = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
const isPairs = (value: unknown): value is [string, string][] =>
  Array.isArray(value) && value.every((pair) => isStrings(pair) && pair.length === 2);

function optional<Value>(test: Test<Value>): Test<Value | undefined> {
  return (value) => value === undefined || test(value);
}

/** The reader throws where a field does not fit, and drops those that a later release may have added. */
function reader<Head>(tests: { [Name in keyof Head]: Test<Head[Name]> }): (head: unknown) => Head {
  const fields = Object.entries<Test<unknown>>(tests);
  return (head) => {
    const known: Record<string, unknown> = {};
    for (const [name, test] of fields) {
      const value: unknown = Object(head)[name];
      if (!test(value)) throw new Error(`its \`${name}\` is missing or malformed`);
      if (value !== undefined) known[name] = value;
    }
    return known as Head;
  };
}

export const readIndexHead = reader({ generation: isString, vary: isStrings, keptUntil: isNumber });

export const readEntryHead = reader({
  status: isStatus,
  statusText: isString,
  headers: isPairs,
  sentAt: isNumber,
  receivedAt: isNumber,
  freshUntil: isNumber,
  keptUntil: isNumber,
  url: optional(isUrl),
  through: optional(isString),
  marks: optional(isPairs),
});

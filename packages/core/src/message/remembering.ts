const MAX_RESULTS = 500;

/** Keeps the results of a pure function, and starts afresh when it holds too many. */
export function remembering<Input, Result>(compute: (input: Input) => Result): (input: Input) => Result {
  const results = new Map<Input, Result>();
  return (input) => {
    let result = results.get(input);
    if (result === undefined) {
      result = compute(input);
      if (results.size >= MAX_RESULTS) results.clear();
      results.set(input, result);
    }
    return result;
  };
}

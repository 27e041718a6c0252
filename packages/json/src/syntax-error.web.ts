/** How V8 and SpiderMonkey end a message that says where. */
const PLACE = / JSON( at position \d+)(?: \(line \d+ column \d+\))?$|( at line \d+ column \d+) of the JSON data$/;

/** Takes only the place from the engine's message, which may quote the text. A parser of our own would add to every bundle. */
export function describeSyntaxError(text: string, { message }: SyntaxError): string {
  if (/^\s*</.test(text)) return 'Expected JSON at position 0, but the body looks like HTML or XML';
  const [, position, line] = PLACE.exec(message) ?? [];
  return `Invalid JSON${position ?? line ?? ''}`;
}

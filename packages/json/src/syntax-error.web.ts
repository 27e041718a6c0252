/** How V8 and SpiderMonkey end a message that says where. */
const PLACE = / JSON( at position \d+)(?: \(line \d+ column \d+\))?$|( at line \d+ column \d+) of the JSON data$/;

/** Takes only the place from the engine's message, which may quote the text. A parser of our own would add to every bundle. */
export function describeSyntaxError(_text: string, { message }: SyntaxError): string {
  const [, position, line] = PLACE.exec(message) ?? [];
  return `Invalid JSON${position ?? line ?? ''}`;
}

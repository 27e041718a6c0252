const WHITESPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in a string
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Says why and where text that `JSON.parse` refused is not JSON, without quoting any of it. */
export function describeSyntaxError(text: string, _native: SyntaxError): string {
  const checker = new Checker(text);
  const expected = checker.findFault();
  const { position } = checker;
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < position; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  const place = `position ${position} (line ${line}, column ${position - lineStart + 1})`;
  return `Invalid JSON: expected ${expected} at ${place}${position < text.length ? '' : ', where the body ends'}`;
}

/** Follows JSON's grammar up to the first fault. Each step returns what it expected there, if it found one. */
class Checker {
  position = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  findFault(): string {
    const closers: string[] = [];
    for (;;) {
      const keyFault = closers.at(-1) === '}' ? this.#key() : undefined;
      if (keyFault !== undefined) return keyFault;

      const closer = this.#take('{') ? '}' : this.#take('[') ? ']' : undefined;
      if (closer === undefined) {
        const fault = this.#scalar();
        if (fault !== undefined) return fault;
      } else if (!this.#take(closer)) {
        closers.push(closer);
        continue;
      }

      while (closers.length > 0 && this.#take(closers.at(-1) as string)) closers.pop();
      if (closers.length === 0) {
        this.#skip(WHITESPACE);
        return 'the end of the document';
      }
      if (!this.#take(',')) return `"," or "${closers.at(-1)}"`;
    }
  }

  #key(): string | undefined {
    if (!this.#take('"')) return 'a name in double quotes';
    return this.#restOfString() ?? (this.#take(':') ? undefined : '":"');
  }

  #scalar(): string | undefined {
    if (this.#take('"')) return this.#restOfString();
    return this.#skip(SCALAR) ? undefined : 'a value';
  }

  #restOfString(): string | undefined {
    do this.#skip(PLAIN_TEXT);
    while (this.#skip(ESCAPE));
    const character = this.#text[this.position];
    if (character === undefined) return 'a closing quote';
    if (character === '\\') return 'a valid escape';
    if (character !== '"') return 'a closing quote, not a raw control character,';
    this.position++;
    return undefined;
  }

  #take(character: string): boolean {
    this.#skip(WHITESPACE);
    if (this.#text[this.position] !== character) return false;
    this.position++;
    return true;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.#text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }
}

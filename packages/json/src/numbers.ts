/** No integer with fewer digits is beyond `Number.MAX_SAFE_INTEGER`. */
const BIG_DIGITS = 16;
const BEFORE_INTEGER = ' \t\r\n[,:-';
const QUOTE = 0x22;
const MINUS = 0x2d;
const BACKSLASH = 0x5c;

/** Whether JSON text may hold an integer that a number cannot. It can say yes in vain, as for digits in a string. */
export function hasBigInteger(text: string): boolean {
  // A run of that many digits covers one of these positions, so the rest need no look.
  for (let index = BIG_DIGITS - 1; index < text.length; index += BIG_DIGITS) {
    if (!isDigit(text.charCodeAt(index))) continue;
    let start = index;
    while (isDigit(text.charCodeAt(start - 1))) start--;
    while (isDigit(text.charCodeAt(index))) index++;
    if (index - start < BIG_DIGITS) continue;
    if (start > 0 && !BEFORE_INTEGER.includes(text.charAt(start - 1))) continue;
    if (!Number.isSafeInteger(Number(text.slice(start, index)))) return true;
  }
  return false;
}

/** Valid JSON text with every number in quotes. It parses to a tree of the same shape that holds their exact text. */
export function quoteNumbers(text: string): string {
  let quoted = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      index = closingQuote(text, index);
    } else if (code === MINUS || isDigit(code)) {
      const start = index;
      while (continuesNumber(text.charCodeAt(index))) index++;
      quoted += `${text.slice(copied, start)}"${text.slice(start, index)}"`;
      copied = index;
    }
  }
  return quoted + text.slice(copied);
}

function closingQuote(text: string, opening: number): number {
  for (let index = text.indexOf('"', opening + 1); ; index = text.indexOf('"', index + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(index - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return index;
  }
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** A digit, or one of `-+.eE`. */
function continuesNumber(code: number): boolean {
  return isDigit(code) || code === MINUS || code === 0x2b || code === 0x2e || code === 0x65 || code === 0x45;
}

/** What the URL parser leaves as it is. A dot after a slash, or an escaped one, may be a dot segment. */
const PLAIN = /^[\w!$%&()*+,./:;=?@[\]~-]*$/;
const MAYBE_DOT_SEGMENT = /\/\.|%2e/i;

/** Where a request goes. Unlike a `URL` it cannot change, so copies of a request share it, and it costs little to make. */
export class Target {
  readonly origin: string;
  /** With the query. */
  readonly path: string;
  readonly href: string;

  private constructor(origin: string, path: string, href: string) {
    this.origin = origin;
    this.path = path;
    this.href = href;
  }

  static of(url: URL): Target {
    return new Target(url.origin, url.pathname + url.search, url.href);
  }

  /** `origin` comes from a `URL`, and `rest` starts with a slash. */
  static parse(origin: string, rest: string): Target {
    const isPlain = PLAIN.test(rest) && !MAYBE_DOT_SEGMENT.test(rest);
    return isPlain ? new Target(origin, rest, origin + rest) : Target.of(new URL(origin + rest));
  }
}

/** What the URL parser may change. A dot after a slash, or an escaped one, may be a dot segment. */
const NOT_PLAIN = /[^\w!$%&()*+,./:;=?@[\]~-]|\/\.|%2[eE]/;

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
    const href = origin + rest;
    return NOT_PLAIN.test(rest) ? Target.of(new URL(href)) : new Target(origin, rest, href);
  }
}

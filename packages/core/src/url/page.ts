interface Page {
  document?: { baseURI?: string };
  location?: { href?: string };
}

/** Only what is plainly a path: `api.example.com/v1` lacks its scheme, and is no folder of the page's. */
const RELATIVE = /^(?:\/|\.\.?(?:\/|$))/;

/** What a browser resolves `reference` against, where there is such a page and `reference` is relative to it. */
export function pageFor(reference: string): URL | undefined {
  if (!RELATIVE.test(reference)) return undefined;
  const { document, location } = globalThis as Page;
  const href = document?.baseURI ?? location?.href;
  return href !== undefined && /^https?:/.test(href) ? new URL(href) : undefined;
}

interface Kinds {
  Blob: Blob;
  File: Blob;
  FormData: FormData;
  Map: Map<string, unknown>;
  RegExp: RegExp;
  Set: Set<unknown>;
  Uint8Array: Uint8Array;
  URL: URL;
  URLSearchParams: URLSearchParams;
}

/** `instanceof` that also knows a value of another realm. */
export function isA<Kind extends keyof Kinds>(value: unknown, ...kinds: Kind[]): value is Kinds[Kind] {
  return kinds.includes(Object.prototype.toString.call(value).slice(8, -1) as Kind);
}

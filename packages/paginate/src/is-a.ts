interface Kinds {
  ArrayBuffer: ArrayBuffer;
  Blob: Blob;
  File: Blob;
  FormData: FormData;
  Map: Map<string, unknown>;
  URL: URL;
  URLSearchParams: URLSearchParams;
}

/** `instanceof` that also knows a value of another realm. */
export function isA<Kind extends keyof Kinds>(value: unknown, kind: Kind): value is Kinds[Kind] {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === kind;
}

declare module 'snappyjs' {
  const snappy: { uncompress(data: Buffer, maxLength: number): Buffer };
  export default snappy;
}

declare module 'seek-bzip' {
  const bzip: {
    decode(
      input: { readByte(): number; read(into: Buffer, offset: number, length: number): number },
      output: { writeByte(byte: number): void },
    ): void;
  };
  export default bzip;
}

/** The bytes of a buffer, or those that a `DataView` covers. They are not copied. */
export function bytesOf(data: ArrayBufferLike | DataView): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

// Big-endian numbers. Past the end they read as zero, so no offset can throw.

export function u1(bytes: Uint8Array, at: number): number {
  return bytes[at] ?? 0;
}

export function u2(bytes: Uint8Array, at: number): number {
  return (u1(bytes, at) << 8) | u1(bytes, at + 1);
}

export function s2(bytes: Uint8Array, at: number): number {
  return (u2(bytes, at) << 16) >> 16;
}

export function s4(bytes: Uint8Array, at: number): number {
  return (u2(bytes, at) << 16) | u2(bytes, at + 2);
}

export function u4(bytes: Uint8Array, at: number): number {
  return s4(bytes, at) >>> 0;
}

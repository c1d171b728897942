// The container of an image, written from docs/image-format.md alone.

const wrap = (number) => BigInt.asUintN(64, number);
const rotate = (number, bits) => wrap((wrap(number) << bits) | (wrap(number) >> (64n - bits)));
const P1 = 0x9e3779b185ebca87n;
const P2 = 0xc2b2ae3d27d4eb4fn;
const P3 = 0x165667b19e3779f9n;
const P4 = 0x85ebca77c2b2ae63n;
const P5 = 0x27d4eb2f165667c5n;
const round = (lane, input) => wrap(rotate(lane + input * P2, 31n) * P1);

export function xxh64(data, seed) {
  let at = 0;
  let hash = seed + P5;
  if (data.length >= 32) {
    let lanes = [seed + P1 + P2, seed + P2, seed, seed - P1];
    for (; at + 32 <= data.length; at += 32)
      lanes = lanes.map((lane, n) => round(lane, data.readBigUInt64LE(at + 8 * n)));
    hash = lanes.reduce((sum, lane, n) => sum + rotate(lane, [1n, 7n, 12n, 18n][n]), 0n);
    for (const lane of lanes) hash = (hash ^ round(0n, lane)) * P1 + P4;
  }
  hash += BigInt(data.length);
  for (; at + 8 <= data.length; at += 8) hash = rotate(hash ^ round(0n, data.readBigUInt64LE(at)), 27n) * P1 + P4;
  for (; at + 4 <= data.length; at += 4) hash = rotate(hash ^ (BigInt(data.readUInt32LE(at)) * P1), 23n) * P2 + P3;
  for (; at < data.length; at++) hash = rotate(hash ^ (BigInt(data[at]) * P5), 11n) * P1;
  hash = wrap(hash);
  hash = wrap((hash ^ (hash >> 33n)) * P2);
  hash = wrap((hash ^ (hash >> 29n)) * P3);
  return hash ^ (hash >> 32n);
}

/** An image with sound checksums, whatever is in it. */
export function pack(schema, values) {
  const sections = [Buffer.from(typeof schema === 'string' ? schema : JSON.stringify(schema)), Buffer.from(values)];
  const header = Buffer.alloc(32);
  header.write('\x89ecru\r\n\x1a', 'latin1');
  header.writeUInt32LE(1, 8);
  header.writeUInt32LE(sections[0].length, 12);
  header.writeBigUInt64LE(BigInt(sections[1].length), 16);
  header.writeBigUInt64LE(xxh64(header.subarray(0, 24), 0n), 24);
  const parts = [header];
  let checksum = 0n;
  for (const section of sections) {
    for (let at = 0; at < section.length; at += 65536) {
      const piece = section.subarray(at, at + 65536);
      checksum = xxh64(piece, checksum);
      parts.push(piece, new Uint8Array(BigUint64Array.of(checksum).buffer));
    }
  }
  return Buffer.concat(parts);
}

/** The schema and the values of an image that has one piece of each. */
export function unpack(image) {
  const bytes = Buffer.from(image);
  const end = 32 + bytes.readUInt32LE(12);
  return [bytes.toString('utf8', 32, end), bytes.subarray(end + 8, -8)];
}

// Turns the bytes of one stream into text, in whatever pieces they come.

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** So many bytes tell the encodings apart. */
const SIGNATURE_BYTES = 4;

export interface Decoded {
  text: string;
  /** Why the bytes that follow the text cannot be read. */
  fault?: string;
}

export class Decoder {
  private encoding: Encoding | undefined;
  /** The start of a character whose end has not come yet. */
  private held: Uint8Array = new Uint8Array(0);

  decode(piece: Uint8Array, isLast: boolean): Decoded {
    const bytes = Buffer.concat([this.held, piece]);
    if (!this.encoding) {
      if (bytes.length < SIGNATURE_BYTES && !isLast) {
        this.held = bytes;
        return { text: '' };
      }
      const fault = foreignFormat(bytes);
      if (fault) return { text: '', fault };
    }
    const isFirst = !this.encoding;
    this.encoding ??= encodingOf(bytes);
    const end = isLast ? bytes.length : wholeCharacters(bytes, this.encoding);
    this.held = bytes.subarray(end);
    const decoded = decodeStrictly(bytes.subarray(0, end), this.encoding);
    return isFirst ? { ...decoded, text: decoded.text.replace(/^\ufeff/, '') } : decoded;
  }
}

function foreignFormat(bytes: Buffer): string | undefined {
  const signature = bytes.toString('hex', 0, SIGNATURE_BYTES);
  if (signature === '0061736d') return 'this is a WebAssembly module, not STG text.';
  if (signature === 'fffe0000' || signature === '0000feff') return 'this is UTF-32. Save it as UTF-8.';
  return undefined;
}

/** With no byte order mark, UTF-16 shows by the zeros of its first two characters. */
function encodingOf([a, b, c, d]: Uint8Array): Encoding {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return 'utf-8';
}

/** The length of the bytes without a last character that is cut short. */
function wholeCharacters(bytes: Uint8Array, encoding: Encoding): number {
  if (encoding !== 'utf-8') {
    const end = bytes.length & ~1;
    const high = bytes[encoding === 'utf-16le' ? end - 1 : end - 2];
    return (high & 0xfc) === 0xd8 ? end - 2 : end;
  }
  for (let present = 1; present <= Math.min(3, bytes.length); present++) {
    const leadingOnes = Math.clz32(~bytes[bytes.length - present] << 24);
    if (leadingOnes !== 1) return leadingOnes > present ? bytes.length - present : bytes.length;
  }
  return bytes.length;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): Decoded {
  const attempt = (length: number, stream: boolean): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes.subarray(0, length), { stream });
    } catch {
      return undefined;
    }
  };
  const whole = attempt(bytes.length, false);
  if (whole !== undefined) return { text: whole };

  // The decoder does not say where it failed, so search for the longest start that it accepts.
  let good = 0;
  for (let bad = bytes.length; bad - good > 1; ) {
    const middle = (good + bad) >> 1;
    if (attempt(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16';
  return {
    text: attempt(good, true) ?? '',
    fault: `the bytes here are not valid ${name}. STG is text in UTF-8 or UTF-16.`,
  };
}

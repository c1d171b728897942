// The functions behind the primops that wasm has no instruction for.

export function expDouble(x: f64): f64 {
  return Math.exp(x);
}

export function expm1Double(x: f64): f64 {
  return Math.expm1(x);
}

export function logDouble(x: f64): f64 {
  return Math.log(x);
}

export function log1pDouble(x: f64): f64 {
  return Math.log1p(x);
}

export function sinDouble(x: f64): f64 {
  return Math.sin(x);
}

export function cosDouble(x: f64): f64 {
  return Math.cos(x);
}

export function tanDouble(x: f64): f64 {
  return Math.tan(x);
}

export function asinDouble(x: f64): f64 {
  return Math.asin(x);
}

export function acosDouble(x: f64): f64 {
  return Math.acos(x);
}

export function atanDouble(x: f64): f64 {
  return Math.atan(x);
}

export function sinhDouble(x: f64): f64 {
  return Math.sinh(x);
}

export function coshDouble(x: f64): f64 {
  return Math.cosh(x);
}

export function tanhDouble(x: f64): f64 {
  return Math.tanh(x);
}

export function asinhDouble(x: f64): f64 {
  return Math.asinh(x);
}

export function acoshDouble(x: f64): f64 {
  return Math.acosh(x);
}

export function atanhDouble(x: f64): f64 {
  return Math.atanh(x);
}

/** As C has it: unlike JavaScript's, it gives 1 for a base of 1, and for -1 to an infinite power. */
export function powerDouble(x: f64, y: f64): f64 {
  return x === 1 || (x === -1 && abs(y) === f64.POSITIVE_INFINITY) ? 1 : x ** y;
}

/** Beyond this, every finite number scales to zero or to infinity. */
const MOST_SCALE: i64 = 4096;

export function scaleDouble(x: f64, exponent: i64): f64 {
  return NativeMath.scalbn(x, <i32>min(max(exponent, -MOST_SCALE), MOST_SCALE));
}

/** One digit, in base 2^32, of the quotient of `high` and a further `digit` by a divisor whose top bit is set. */
function quotientDigit(high: u64, digit: u64, divisor: u64): u64 {
  let quotient = high / (divisor >> 32);
  let rest = high - quotient * (divisor >> 32);
  while (rest >> 32 === 0 && (quotient >> 32 !== 0 || quotient * (divisor & 0xffffffff) > ((rest << 32) | digit))) {
    quotient--;
    rest += divisor >> 32;
  }
  return quotient;
}

/** Divides a number of two words by one that is greater than its upper word. */
export function wideQuotient(high: u64, low: u64, divisor: u64): u64 {
  if (!high) return low / divisor;
  const shift = clz(divisor);
  if (shift) high = (high << shift) | (low >> (64 - shift));
  low <<= shift;
  divisor <<= shift;
  const upper = quotientDigit(high, low >> 32, divisor);
  const rest = ((high << 32) | (low >> 32)) - upper * divisor;
  return (upper << 32) | quotientDigit(rest, low & 0xffffffff, divisor);
}

/** Reverses the lowest `count` groups of `width` bits. */
export function reverseBits(x: u64, width: u64, count: u64): u64 {
  let result: u64 = 0;
  for (; count; count--, x >>= width) result = (result << width) | (x & ((1 << width) - 1));
  return result;
}

export function depositBits(x: u64, mask: u64): u64 {
  let result: u64 = 0;
  for (; mask; mask &= mask - 1, x >>= 1) result |= (x & 1) << ctz(mask);
  return result;
}

export function extractBits(x: u64, mask: u64): u64 {
  let result: u64 = 0;
  for (let index: u64 = 0; mask; mask &= mask - 1) result |= ((x >> ctz(mask)) & 1) << index++;
  return result;
}

/** For a float with `fraction` and `exponent` bits: how far a subnormal's fraction is from normal. @inline */
function shortfall(bits: u64, fraction: u64, exponent: u64): u64 {
  const magnitude = bits & ((1 << (fraction + exponent)) - 1);
  return magnitude >> fraction ? 0 : clz(magnitude) - (63 - fraction);
}

/** With `decodedExponent`, splits a float as GHC does: into a normalised integer, and a power of two. */
export function decodedMantissa(bits: u64, fraction: u64, exponent: u64): i64 {
  const low = bits & ((1 << fraction) - 1);
  const shift = shortfall(bits, fraction, exponent);
  const mantissa = <i64>(shift ? low << shift : low | (1 << fraction));
  return (bits >> (fraction + exponent)) & 1 ? -mantissa : mantissa;
}

export function decodedExponent(bits: u64, fraction: u64, exponent: u64): i64 {
  if (!decodedMantissa(bits, fraction, exponent)) return 0;
  const biased = max<u64>((bits >> fraction) & ((1 << exponent) - 1), 1);
  return <i64>(biased - shortfall(bits, fraction, exponent) - fraction) - (((<i64>1) << (<i64>exponent - 1)) - 1);
}

export function bitsOfDouble(x: f64): i64 {
  return reinterpret<i64>(x);
}

export function doubleOfBits(bits: i64): f64 {
  return reinterpret<f64>(bits);
}

export function bitsOfFloat(x: f32): i64 {
  return reinterpret<u32>(x);
}

export function floatOfBits(bits: i64): f32 {
  return reinterpret<f32>(<u32>bits);
}

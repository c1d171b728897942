/* References inside 64-bit integers, doubles and vectors. Natively a pointer fills all 64 bits, so has no neighbour. */
#include "hiding.h"

static const uint64_t NAN_TAG = SPARE_BITS ? 0x7ffc000000000000 : 0;

OPAQUE static uint64_t make_low(uint32_t seed) { return NAN_TAG | (uintptr_t)make(seed); }
OPAQUE static uint64_t make_high(uint32_t seed) { return (uint64_t)(uintptr_t)make(seed) << SPARE_BITS | !!SPARE_BITS; }
OPAQUE static bool low_intact(uint64_t bits, uint32_t seed) { return intact((Object)(uintptr_t)bits, seed); }
OPAQUE static bool high_intact(uint64_t bits, uint32_t seed) { return low_intact(bits >> SPARE_BITS, seed); }

PLACE(low_half_of_an_i64) {
  uint64_t bits = make_low(1);
  COLLECT();
  return low_intact(bits, 1);
}

PLACE(high_half_of_an_i64) {
  uint64_t bits = make_high(1);
  COLLECT();
  return high_intact(bits, 1);
}

PLACE(i32_shifted_out_of_an_i64) {
  Object volatile object = (Object)(uintptr_t)(make_high(1) >> SPARE_BITS);
  Object copy = object;
  object = NULL;
  COLLECT();
  return intact(copy, 1);
}

PLACE(i64_packed_in_the_same_function) {
  uint64_t bits = 0;
  bool kept = true;
  for (int32_t i = 0; i < unknown(4); i++) {
    COLLECT();
    if (bits) kept &= high_intact(bits, i);
    bits = (uint64_t)(uintptr_t)make(i + 1) << SPARE_BITS | (SPARE_BITS ? (uint32_t)i : 0);
  }
  return kept;
}

typedef union {
  uint64_t bits;
  double number;
} Box;

OPAQUE static double box(uint64_t bits) { return (Box){.bits = bits}.number; }
OPAQUE static uint64_t unbox(double number) { return (Box){.number = number}.bits; }

PLACE(low_half_of_an_f64) {
  double number = box(make_low(1));
  COLLECT();
  return low_intact(unbox(number), 1);
}

PLACE(high_half_of_an_f64) {
  double number = box(make_high(1));
  COLLECT();
  return high_intact(unbox(number), 1);
}

OPAQUE static bool check_wide_later(double number, uint64_t bits) {
  COLLECT();
  return low_intact(unbox(number), 1) && high_intact(bits, 2);
}

PLACE(wide_parameters) { return check_wide_later(box(make_low(1)), make_high(2)); }

typedef uintptr_t Lanes __attribute__((vector_size(16)));
enum { LANE_COUNT = sizeof(Lanes) / sizeof(uintptr_t) };

static volatile Lanes staged;

OPAQUE static void stage_lanes(void) {
  for (int lane = 0; lane < LANE_COUNT; lane++) ((volatile uintptr_t *)&staged)[lane] = (uintptr_t)make(lane + 1);
}

OPAQUE static bool lanes_intact(Lanes lanes) {
  bool kept = true;
  for (int lane = 0; lane < LANE_COUNT; lane++) kept &= intact((Object)lanes[lane], lane + 1);
  return kept;
}

PLACE(lanes_of_a_v128) {
  stage_lanes();
  Lanes lanes = staged;
  staged = (Lanes){0};
  COLLECT();
  return lanes_intact(lanes);
}

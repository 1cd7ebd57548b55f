/* Random streams keyed by (seed, stream), so that a result does not depend on
 * which thread or process did which part of the work. The generator is
 * Blackman and Vigna's xoshiro256++, seeded through SplitMix64; bounded draws
 * use Lemire's multiply-and-reject, which has no bias. */
#ifndef EPRANK_CORE_RANDOM_H
#define EPRANK_CORE_RANDOM_H

#include "core-rounding.h"

#include <stdint.h>

typedef struct {
  uint64_t state[4];
} random_t;

static inline uint64_t random_mix(uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
  bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
  return bits ^ (bits >> 31);
}

static inline random_t random_stream(uint64_t seed, uint64_t stream) {
  const uint64_t golden = UINT64_C(0x9e3779b97f4a7c15);
  uint64_t key = random_mix(random_mix(seed + golden) ^ stream);
  random_t random;
  for (int32_t word = 0; word < 4; word++) {
    key += golden;
    random.state[word] = random_mix(key);
  }
  return random;
}

static inline uint64_t random_bits(random_t *random) {
  uint64_t *state = random->state;
  const uint64_t sum = state[0] + state[3];
  const uint64_t bits = ((sum << 23) | (sum >> 41)) + state[0];
  const uint64_t shifted = state[1] << 17;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = (state[3] << 45) | (state[3] >> 19);
  return bits;
}

/* Maps 32 random bits to 0..bound-1, drawing more in the rare biased case. */
static inline int32_t random_scale(random_t *random, uint32_t bits,
                                   int32_t bound) {
  const uint32_t range = (uint32_t)bound;
  uint64_t product = (uint64_t)bits * range;
  if ((uint32_t)product < range) {
    const uint32_t reject = (0U - range) % range;
    while ((uint32_t)product < reject) {
      product = (random_bits(random) >> 32) * range;
    }
  }
  return (int32_t)(product >> 32);
}

/* Uniform on 0..bound-1, for bound >= 1. */
static inline int32_t random_below(random_t *random, int32_t bound) {
  return random_scale(random, (uint32_t)(random_bits(random) >> 32), bound);
}

/* Uniform on [0, 1). */
static inline double random_unit(random_t *random) {
  return (double)(random_bits(random) >> 11) * 0x1p-53;
}

static inline void random_shuffle(random_t *random, int32_t *items,
                                  int32_t count) {
  for (int32_t last = count - 1; last > 0; last--) {
    const int32_t other = random_below(random, last + 1);
    const int32_t item = items[other];
    items[other] = items[last];
    items[last] = item;
  }
}

#endif

/* Open addressing with linear probing, at most half full. A label of up to
 * eight bytes is its own key, so most ids cost one cache miss. A longer label's
 * key is a hash with a zero low byte, which no short label has. */
#include "read-labels.h"

#include <string.h>

#define KEY_BYTES 8
#define FIRST_CAPACITY 256

bool buffer_reserve(task_t *task, buffer_t *buffer, size_t extra, size_t size) {
  if (buffer->items && extra <= buffer->capacity - buffer->count) {
    return true;
  }
  const size_t capacity = 2 * buffer->count + extra + FIRST_CAPACITY;
  void *items = task_alloc(task, capacity, size);
  if (!items) {
    return false;
  }
  if (buffer->items) {
    memcpy(items, buffer->items, buffer->count * size);
  }
  task_free(task, buffer->items);
  buffer->items = items;
  buffer->capacity = capacity;
  return true;
}

static uint64_t scramble(uint64_t value) {
  const uint64_t golden = UINT64_C(0x9E3779B97F4A7C15);
  value = (value ^ (value >> 32)) * golden;
  value = (value ^ (value >> 29)) * golden;
  return value ^ (value >> 32);
}

static size_t home_slot(uint64_t key, size_t slot_count) {
  return (size_t)scramble(key) & (slot_count - 1);
}

uint64_t labels_key(const labels_t *labels, const uint8_t *text,
                    size_t length) {
  uint64_t key = 0;
  size_t at = 0;
  for (; length - at > KEY_BYTES; at += KEY_BYTES) {
    uint64_t word;
    memcpy(&word, text + at, KEY_BYTES);
    key = scramble(key ^ word);
  }
  for (int32_t shift = 0; at < length; at++, shift += 8) {
    key ^= (uint64_t)text[at] << shift;
  }
  if (length > KEY_BYTES) {
    key = scramble(key) << 8;
  }
#ifdef __GNUC__
  if (labels->slots) {
    __builtin_prefetch(labels->slots + home_slot(key, labels->slot_count));
  }
#else
  (void)labels;
#endif
  return key;
}

const uint8_t *labels_text(const labels_t *labels, int32_t code,
                           size_t *length) {
  const size_t *ends = labels->ends.items;
  const size_t start = code > 1 ? ends[code - 2] : 0;
  *length = ends[code - 1] - start;
  return (const uint8_t *)labels->text.items + start;
}

static bool grow_slots(task_t *task, labels_t *labels) {
  const size_t count = labels->slots ? 2 * labels->slot_count : FIRST_CAPACITY;
  label_slot *slots = TASK_ALLOC(task, count, label_slot);
  if (!slots) {
    return false;
  }
  for (size_t old = 0; labels->slots && old < labels->slot_count; old++) {
    if (labels->slots[old].code) {
      size_t at = home_slot(labels->slots[old].key, count);
      while (slots[at].code) {
        at = (at + 1) & (count - 1);
      }
      slots[at] = labels->slots[old];
    }
  }
  task_free(task, labels->slots);
  labels->slots = slots;
  labels->slot_count = count;
  return true;
}

static bool has_text(const labels_t *labels, int32_t code, const uint8_t *text,
                     size_t length) {
  size_t known_length;
  const uint8_t *known = labels_text(labels, code, &known_length);
  return known_length == length && memcmp(known, text, length) == 0;
}

static int32_t add_label(task_t *task, labels_t *labels, const uint8_t *text,
                         size_t length) {
  if (!buffer_reserve(task, &labels->text, length, 1) ||
      !buffer_reserve(task, &labels->ends, 1, sizeof(size_t))) {
    return 0;
  }
  memcpy((uint8_t *)labels->text.items + labels->text.count, text, length);
  labels->text.count += length;
  ((size_t *)labels->ends.items)[labels->ends.count++] = labels->text.count;
  return (int32_t)labels->ends.count;
}

int32_t labels_code(task_t *task, labels_t *labels, uint64_t key,
                    const uint8_t *text, size_t length) {
  if (2 * labels->ends.count >= labels->slot_count &&
      !grow_slots(task, labels)) {
    return 0;
  }
  size_t at = home_slot(key, labels->slot_count);
  for (; labels->slots[at].code; at = (at + 1) & (labels->slot_count - 1)) {
    const label_slot slot = labels->slots[at];
    if (slot.key == key &&
        (length <= KEY_BYTES || has_text(labels, slot.code, text, length))) {
      return slot.code;
    }
  }
  labels->slots[at] = (label_slot){key, add_label(task, labels, text, length)};
  return labels->slots[at].code;
}

/* A dictionary that numbers distinct labels in order of first appearance. */
#ifndef EPRANK_READ_LABELS_H
#define EPRANK_READ_LABELS_H

#include "core-task.h"

/* An array that grows within a task. Zeroed, it is empty. */
typedef struct {
  void *items;
  size_t count;
  size_t capacity;
} buffer_t;

/* Makes room for `extra` more items of `size` bytes, or stops the task. */
bool buffer_reserve(task_t *task, buffer_t *buffer, size_t extra, size_t size);

typedef struct {
  uint64_t key;
  int32_t code; /* 0 in a free slot */
} label_slot;

/* Zeroed, it is empty. */
typedef struct {
  buffer_t text; /* bytes: every label, end to end */
  buffer_t ends; /* size_t: where each label ends in `text` */
  label_slot *slots;
  size_t slot_count; /* a power of two */
} labels_t;

/* The key of a label, which is not empty and holds no NUL. It also starts to
 * fetch the label's slot, so take the keys of a batch before any code. */
uint64_t labels_key(const labels_t *labels, const uint8_t *text, size_t length);

/* The label's code, from 1; or 0 if memory ran out. */
int32_t labels_code(task_t *task, labels_t *labels, uint64_t key,
                    const uint8_t *text, size_t length);

const uint8_t *labels_text(const labels_t *labels, int32_t code,
                           size_t *length);

#endif

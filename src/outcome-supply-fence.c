#include "outcome-supply-fence.h"

/* The chance of each further step, so that a region takes 1.5 on average. */
#define GROWTH 0.6

supply_fence_t fence_new(task_t *task, const supply_t *network,
                         const supply_inward_t *inward) {
  return (supply_fence_t){network, inward, supply_list(task, network),
                          supply_list(task, network),
                          TASK_ALLOC(task, network->vertices, bool)};
}

void fence_free(task_t *task, const supply_fence_t *fence) {
  task_free(task, fence->posts.vertices);
  task_free(task, fence->inside.vertices);
  task_free(task, fence->seen);
}

/* A vertex that cannot be removed cannot be a post, and joins the region. */
static void meet(supply_fence_t *fence, int32_t vertex) {
  fence->seen[vertex] = true;
  supply_append(fence->network->cost[vertex] > 0 ? &fence->posts
                                                 : &fence->inside,
                vertex);
}

/* Takes a random post into the region, unless it is a source. */
static void widen(supply_fence_t *fence, random_t *random) {
  supply_list_t *posts = &fence->posts;
  int32_t *post = posts->vertices + random_below(random, posts->count);
  if (!fence->network->source[*post]) {
    supply_append(&fence->inside, *post);
    *post = posts->vertices[--posts->count];
  }
}

static void forget(const supply_fence_t *fence, const supply_list_t *list) {
  for (int32_t at = 0; at < list->count; at++) {
    fence->seen[list->vertices[at]] = false;
  }
}

int64_t fence_around(supply_fence_t *fence, const bool *live, int32_t vertex,
                     random_t *random) {
  const supply_inward_t *inward = fence->inward;
  fence->posts.count = fence->inside.count = 0;
  meet(fence, vertex);
  int64_t work = 1;
  for (int32_t next = 0;; widen(fence, random)) {
    for (; next < fence->inside.count; next++) {
      const int32_t *row = inward->offsets + fence->inside.vertices[next];
      for (int32_t at = row[0]; at < row[1]; at++) {
        const int32_t tail = inward->tails[at];
        if (live[tail] && !fence->seen[tail]) {
          meet(fence, tail);
        }
      }
      work += 1 + row[1] - row[0];
    }
    if (random_unit(random) >= GROWTH) {
      break;
    }
  }
  forget(fence, &fence->posts);
  forget(fence, &fence->inside);
  return work;
}

/* Approximate minimum degree (Amestoy, Davis and Duff 1996), on a quotient
 * graph.
 *
 * An eliminated node becomes a clique, kept as a list of members, so memory
 * stays linear. Nodes with the same neighbours merge into one of more weight.
 * Hubs are left to the end. The search gives up after linear work, which
 * happens only on graphs that fill in whatever the order. */
#include "sparse-amd.h"

#include <string.h>

#define NONE (-1)
/* Eliminating a node of degree d takes away d links and adds d (d - 1) / 2 at
 * most, which is no more up to this degree. */
#define SPARSE_DEGREE 3

typedef enum { LIVE, CLIQUE, GONE, HUB } kind_t;

typedef struct {
  int32_t *list;    /* live: its cliques, then its nodes; clique: members */
  int32_t length;   /* of the list */
  int32_t cliques;  /* in the list */
  int32_t weight;   /* nodes merged here; clique: the weight of its members */
  int32_t degree;   /* an upper bound; clique: its weight outside the newest */
  int32_t stamp;    /* the last step that touched it */
  int32_t previous; /* in the bucket of its degree */
  int32_t next;     /* in the bucket of its degree, or of its hash */
  int32_t follower; /* ring of the nodes merged here */
  uint32_t hash;
  kind_t kind;
  int64_t seen; /* the last comparison of lists that touched it */
} vertex_t;

typedef struct {
  task_t *task;
  int32_t nodes;
  vertex_t *vertices;
  int32_t *by_degree;
  int32_t *by_hash;
  int32_t *members; /* of the newest clique */
  int32_t member_count;
  int32_t lowest; /* no live node has a lower degree */
  int32_t step;
  int64_t comparisons;
  int64_t work;
} amd_t;

static void enter_bucket(amd_t *state, int32_t node) {
  vertex_t *vertex = &state->vertices[node];
  vertex->previous = NONE;
  vertex->next = state->by_degree[vertex->degree];
  if (vertex->next != NONE) {
    state->vertices[vertex->next].previous = node;
  }
  state->by_degree[vertex->degree] = node;
  if (vertex->degree < state->lowest) {
    state->lowest = vertex->degree;
  }
}

static void leave_bucket(amd_t *state, const vertex_t *vertex) {
  if (vertex->next != NONE) {
    state->vertices[vertex->next].previous = vertex->previous;
  }
  if (vertex->previous != NONE) {
    state->vertices[vertex->previous].next = vertex->next;
  } else {
    state->by_degree[vertex->degree] = vertex->next;
  }
}

static void absorb_clique(amd_t *state, vertex_t *clique) {
  task_free(state->task, clique->list);
  clique->list = NULL;
  clique->length = 0;
  clique->kind = GONE;
}

static void add_members(amd_t *state, const int32_t *list, int32_t count) {
  for (int32_t at = 0; at < count; at++) {
    vertex_t *vertex = &state->vertices[list[at]];
    if (vertex->kind == LIVE && vertex->stamp != state->step) {
      vertex->stamp = state->step;
      leave_bucket(state, vertex);
      state->members[state->member_count++] = list[at];
    }
  }
  state->work += count;
}

/* The pivot's nodes and the members of its cliques make the new clique. */
static void form_clique(amd_t *state, vertex_t *pivot) {
  leave_bucket(state, pivot);
  pivot->kind = GONE;
  state->member_count = 0;
  for (int32_t at = 0; at < pivot->cliques; at++) {
    vertex_t *clique = &state->vertices[pivot->list[at]];
    if (clique->kind == CLIQUE) {
      add_members(state, clique->list, clique->length);
      absorb_clique(state, clique);
    }
  }
  add_members(state, pivot->list + pivot->cliques,
              pivot->length - pivot->cliques);
}

/* Finds what each clique that meets the new one has outside it. */
static void weigh_overlaps(amd_t *state, const vertex_t *member) {
  for (int32_t at = 0; at < member->cliques; at++) {
    vertex_t *clique = &state->vertices[member->list[at]];
    if (clique->kind == CLIQUE) {
      if (clique->stamp != state->step) {
        clique->stamp = state->step;
        clique->degree = clique->weight;
      }
      clique->degree -= member->weight;
    }
  }
}

/* Drops from a member's list all that the new clique covers, which makes room
 * for that clique, and leaves its degree outside the clique. */
static void prune_list(amd_t *state, vertex_t *member, int32_t pivot) {
  int32_t kept = 0;
  int32_t cliques = 0;
  int64_t outside = 0;
  member->hash = 0;
  for (int32_t at = 0; at < member->length; at++) {
    const int32_t node = member->list[at];
    vertex_t *other = &state->vertices[node];
    const bool clique = other->kind == CLIQUE;
    if (clique && other->degree == 0) {
      absorb_clique(state, other);
    } else if (clique || (other->kind == LIVE && other->stamp != state->step)) {
      outside += clique ? other->degree : other->weight;
      cliques += clique;
      member->hash += (uint32_t)node;
      member->list[kept++] = node;
    }
  }
  state->work += member->length;
  member->list[kept] = member->list[cliques];
  member->list[cliques] = pivot;
  member->cliques = cliques + 1;
  member->length = kept + 1;
  member->hash %= (uint32_t)state->nodes;
  if (outside < member->degree) {
    member->degree = (int32_t)outside;
  }
}

static bool same_list(amd_t *state, const vertex_t *first,
                      const vertex_t *second) {
  if (first->length != second->length || first->cliques != second->cliques) {
    return false;
  }
  state->comparisons++;
  state->work += first->length;
  for (int32_t at = 0; at < first->length; at++) {
    state->vertices[first->list[at]].seen = state->comparisons;
  }
  for (int32_t at = 0; at < second->length; at++) {
    if (state->vertices[second->list[at]].seen != state->comparisons) {
      return false;
    }
  }
  return true;
}

static void merge_or_file(amd_t *state, int32_t node) {
  vertex_t *member = &state->vertices[node];
  for (int32_t other = state->by_hash[member->hash]; other != NONE;
       other = state->vertices[other].next) {
    vertex_t *twin = &state->vertices[other];
    if (same_list(state, member, twin)) {
      const int32_t follower = twin->follower;
      twin->follower = member->follower;
      member->follower = follower;
      twin->weight += member->weight;
      member->kind = GONE;
      return;
    }
  }
  member->next = state->by_hash[member->hash];
  state->by_hash[member->hash] = node;
}

static void eliminate(amd_t *state, int32_t node) {
  vertex_t *vertices = state->vertices;
  vertex_t *pivot = &vertices[node];
  const int32_t *members = state->members;
  state->step++;
  form_clique(state, pivot);
  const int32_t count = state->member_count;
  int32_t *list = count ? TASK_ALLOC(state->task, count, int32_t) : NULL;
  if (!list) {
    return;
  }
  int32_t weight = 0;
  for (int32_t at = 0; at < count; at++) {
    weight += vertices[members[at]].weight;
    weigh_overlaps(state, &vertices[members[at]]);
  }
  for (int32_t at = 0; at < count; at++) {
    prune_list(state, &vertices[members[at]], node);
  }
  for (int32_t at = 0; at < count; at++) {
    merge_or_file(state, members[at]);
  }
  *pivot = (vertex_t){.list = list, .weight = weight, .kind = CLIQUE};
  for (int32_t at = 0; at < count; at++) {
    vertex_t *member = &vertices[members[at]];
    state->by_hash[member->hash] = NONE;
    if (member->kind == LIVE) {
      const int64_t degree = (int64_t)member->degree + weight - member->weight;
      member->degree = degree < state->nodes ? (int32_t)degree : state->nodes;
      enter_bucket(state, members[at]);
      list[pivot->length++] = members[at];
    }
  }
}

static int32_t list_merged(const amd_t *state, int32_t node, int32_t *order,
                           int32_t count) {
  int32_t merged = node;
  do {
    order[count++] = merged;
    merged = state->vertices[merged].follower;
  } while (merged != node);
  return count;
}

static void start_quotient(amd_t *state, const graph_t *graph, int32_t *lists) {
  memcpy(lists, graph->neighbors,
         (size_t)graph->offsets[graph->nodes] * sizeof *lists);
  for (int32_t node = 0; node <= graph->nodes; node++) {
    state->by_degree[node] = state->by_hash[node] = NONE;
  }
  for (int32_t node = graph->nodes - 1; node >= 0; node--) {
    const int32_t degree = graph_degree(graph, node);
    /* Above 10 sqrt(N), as is usual for AMD, a row is dense and goes last. */
    const bool hub = (int64_t)degree * degree > 100 * (int64_t)graph->nodes;
    state->vertices[node] = (vertex_t){.list = lists + graph->offsets[node],
                                       .length = degree,
                                       .weight = 1,
                                       .degree = degree,
                                       .follower = node,
                                       .kind = hub ? HUB : LIVE};
    if (!hub) {
      enter_bucket(state, node);
    }
  }
}

int32_t amd_order(task_t *task, const graph_t *graph, int32_t *order) {
  const int32_t nodes = graph->nodes;
  amd_t state = {.task = task,
                 .nodes = nodes,
                 .vertices = TASK_ALLOC(task, nodes, vertex_t),
                 .by_degree = TASK_ALLOC(task, nodes + 1, int32_t),
                 .by_hash = TASK_ALLOC(task, nodes + 1, int32_t),
                 .members = TASK_ALLOC(task, nodes, int32_t)};
  int32_t *lists = TASK_ALLOC(task, graph->offsets[nodes], int32_t);
  if (task_stopped(task)) {
    return 0;
  }
  start_quotient(&state, graph, lists);
  /* A choice that keeps the time linear. What is left then is ordered as it
   * stands, which can cost speed but no accuracy. */
  const int64_t budget = 30000000 + 16 * (int64_t)graph->offsets[nodes];
  int32_t count = 0;
  int32_t sparse = 0;
  int64_t pending = 0;
  while (state.lowest <= nodes && state.work < budget) {
    const int32_t node = state.by_degree[state.lowest];
    if (node == NONE) {
      state.lowest++;
      continue;
    }
    const int64_t before = state.work;
    const int32_t weight = state.vertices[node].weight;
    if (sparse == count && state.lowest + weight - 1 <= SPARSE_DEGREE) {
      sparse += weight;
    }
    count = list_merged(&state, node, order, count);
    eliminate(&state, node);
    if (task_stopped(task) ||
        !task_pace(task, &pending, 8 * (state.work - before + 1))) {
      return 0;
    }
  }
  for (int32_t node = 0; node < nodes; node++) {
    vertex_t *vertex = &state.vertices[node];
    if (vertex->kind == LIVE || vertex->kind == HUB) {
      count = list_merged(&state, node, order, count);
    } else if (vertex->kind == CLIQUE) {
      absorb_clique(&state, vertex);
    }
  }
  task_free(task, state.vertices);
  task_free(task, state.by_degree);
  task_free(task, state.by_hash);
  task_free(task, state.members);
  task_free(task, lists);
  return sparse;
}

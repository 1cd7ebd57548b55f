#include "outcome-outbreak-trace.h"

#include <string.h>

/* The steps that an open contact takes, beyond the one for looking at it, and
 * that a node takes in each kind of search. They were timed on contact networks
 * of about a thousand nodes. */
enum { OPEN_STEPS = 8, CLUSTER_STEPS = 16, DOMINATOR_STEPS = 40 };

#define NO_LINK (-1)
#define FETCH_AHEAD 8

/* Some nodes: how many starts they hold, and their value as cases. */
typedef struct {
  double size;
  double value;
} piece_t;

struct cluster_visit {
  int32_t node;
  int32_t parent; /* its number, in the depth-first tree */
  int32_t link;   /* to that parent */
  int32_t low;    /* the lowest number that its subtree has another link to */
  piece_t subtree;
  piece_t cut;      /* itself, and the subtrees that only it holds on */
  double cut_cases; /* the cases within each of those subtrees */
};

/* An open link that the depth-first search has yet to follow. */
struct cluster_step {
  int32_t tail; /* a number */
  int32_t head; /* a node */
  int32_t link;
};

tracer_t *tracer_new(const outbreak_t *model, const bool *gone,
                     traced_fn note) {
  task_t *task = model->task;
  tracer_t *tracer = TASK_ALLOC(task, 1, tracer_t);
  if (!tracer) {
    return NULL;
  }
  const int32_t nodes = model->nodes;
  const int32_t arcs = model->question.graph.out.offsets[nodes];
  const bool clusters = model->kind == OUTBREAK_CLUSTERS;
  const int32_t middles =
      model->question.scenario.links && !clusters ? arcs : 0;
  const int32_t vertices = nodes + middles;
  *tracer =
      (tracer_t){.model = model,
                 .gone = gone,
                 .note = note,
                 .traced = {.items = TASK_ALLOC(task, vertices, int32_t),
                            .prevented = TASK_ALLOC(task, vertices, double)},
                 .number = TASK_ALLOC(task, nodes, int32_t)};
  if (clusters) {
    tracer->visits = TASK_ALLOC(task, nodes + 1, cluster_visit);
    tracer->stack = TASK_ALLOC(task, arcs + 1, cluster_step);
    return tracer;
  }
  tracer->nodes = TASK_ALLOC(task, vertices, int32_t);
  tracer->offsets = TASK_ALLOC(task, vertices + 1, int32_t);
  tracer->heads = TASK_ALLOC(task, arcs + middles + 1, int32_t);
  tracer->value = TASK_ALLOC(task, vertices, double);
  tracer->tree = dominators_new(task, vertices, arcs + middles);
  tracer->upstream = TASK_ALLOC(task, nodes, int32_t);
  tracer->is_upstream = TASK_ALLOC(task, nodes, bool);
  return tracer;
}

static bool of_links(const tracer_t *tracer) {
  return tracer->model->question.scenario.links;
}

static bool is_immune(const tracer_t *tracer, int32_t node) {
  return !of_links(tracer) && tracer->gone[node];
}

static double value_of(const tracer_t *tracer, int32_t node) {
  return amount_of(tracer->model->question.scenario.value, node);
}

static void list_item(traced_t *traced, int32_t item, double prevented) {
  traced->items[traced->count] = item;
  traced->prevented[traced->count++] = prevented;
}

/* Clusters */

static double cases_within(piece_t piece) {
  return piece.size * piece.value;
}

static void add_piece(piece_t *piece, piece_t other) {
  piece->size += other.size;
  piece->value += other.value;
}

static piece_t rest_of(piece_t whole, piece_t part) {
  return (piece_t){whole.size - part.size, whole.value - part.value};
}

/* Gives a node its number, and stacks its open links. Returns the new height.
 * The loop has no branch, since which links are open cannot be foreseen. */
static int32_t visit_node(tracer_t *tracer, uint64_t multiplier,
                          cluster_step step, int32_t height) {
  const int32_t number = tracer->number[step.head] = ++tracer->visited;
  const piece_t own = {1, value_of(tracer, step.head)};
  tracer->visits[number] =
      (cluster_visit){step.head, step.tail, step.link, number, own, own, 0};
  const int32_t *row = tracer->model->question.graph.out.offsets + step.head;
  const contact_t *end = tracer->model->out + row[1];
  cluster_step *stack = tracer->stack;
  int32_t top = height;
  for (const contact_t *at = tracer->model->out + row[0]; at < end; at++) {
    stack[top] = (cluster_step){number, at->other, at->link};
    top += contact_is_open(at, multiplier) & (at->link != step.link);
  }
  for (int32_t at = top - 1; at >= height; at--) {
    outbreak_fetch(tracer->model, stack[at].head);
    PREFETCH(tracer->number + stack[at].head);
  }
  tracer->work += CLUSTER_STEPS + row[1] - row[0] + OPEN_STEPS * (top - height);
  return top;
}

static void search_cluster(tracer_t *tracer, uint64_t multiplier,
                           int32_t root) {
  const bool links = of_links(tracer);
  int32_t height =
      visit_node(tracer, multiplier, (cluster_step){0, root, NO_LINK}, 0);
  while (height > 0) {
    const cluster_step step = tracer->stack[--height];
    if (tracer->gone[links ? step.link : step.head]) {
      continue;
    }
    const int32_t number = tracer->number[step.head];
    if (number == 0) {
      height = visit_node(tracer, multiplier, step, height);
    } else if (number < tracer->visits[step.tail].low) {
      tracer->visits[step.tail].low = number;
    }
  }
}

/* Passes each subtree up to its parent, as far as the one numbered `first`. */
static void gather_subtrees(const tracer_t *tracer, int32_t first) {
  for (int32_t number = tracer->visited; number > first; number--) {
    const cluster_visit *own = tracer->visits + number;
    cluster_visit *parent = tracer->visits + own->parent;
    add_piece(&parent->subtree, own->subtree);
    if (own->low >= own->parent) {
      add_piece(&parent->cut, own->subtree);
      parent->cut_cases += cases_within(own->subtree);
    } else if (own->low < parent->low) {
      parent->low = own->low;
    }
  }
}

/* Traces the cluster of a node, unless that has been done. */
static void trace_cluster(tracer_t *tracer, uint64_t multiplier, int32_t root) {
  if (tracer->number[root] != 0 || is_immune(tracer, root)) {
    return;
  }
  const int32_t first = tracer->visited + 1;
  search_cluster(tracer, multiplier, root);
  gather_subtrees(tracer, first);
  const piece_t whole = tracer->visits[first].subtree;
  traced_t *traced = &tracer->traced;
  traced->cases = cases_within(whole);
  traced->count = 0;
  for (int32_t number = first; number <= tracer->visited; number++) {
    const cluster_visit *own = tracer->visits + number;
    if (!of_links(tracer)) {
      const double left =
          own->cut_cases + cases_within(rest_of(whole, own->cut));
      list_item(traced, own->node, traced->cases - left);
    } else if (number > first && own->low == number) {
      const piece_t rest = rest_of(whole, own->subtree);
      list_item(traced, own->link,
                own->subtree.size * rest.value +
                    rest.size * own->subtree.value);
    }
  }
  tracer->note(tracer->note_data, traced);
}

static void forget_clusters(tracer_t *tracer) {
  for (; tracer->visited > 0; tracer->visited--) {
    tracer->number[tracer->visits[tracer->visited].node] = 0;
  }
}

static void trace_clusters_around(tracer_t *tracer, uint64_t multiplier,
                                  int32_t item) {
  const outbreak_t *model = tracer->model;
  if (of_links(tracer)) {
    trace_cluster(tracer, multiplier, model->ends[item].from);
    trace_cluster(tracer, multiplier, model->ends[item].to);
  } else if (!tracer->gone[item]) {
    trace_cluster(tracer, multiplier, item);
  } else {
    const int32_t *row = model->question.graph.out.offsets + item;
    tracer->work += row[1] - row[0];
    for (int32_t at = row[0]; at < row[1]; at++) {
      if (contact_is_open(model->out + at, multiplier)) {
        trace_cluster(tracer, multiplier, model->out[at].other);
      }
    }
  }
  forget_clusters(tracer);
}

/* Outbreaks from a known start. Each is first copied out as a graph of its own.
 * Where links are the items, that has a vertex in the middle of each arc. */

#define NO_ITEM (-1)

/* `node` is the vertex's own, or for a middle, the head of its arc. */
static int32_t add_vertex(tracer_t *tracer, int32_t node, int32_t item,
                          double value) {
  const int32_t vertex = tracer->visited++;
  tracer->nodes[vertex] = node;
  tracer->traced.items[vertex] = item;
  tracer->value[vertex] = value;
  return vertex;
}

static int32_t vertex_of(tracer_t *tracer, int32_t node) {
  if (tracer->number[node] == 0) {
    const int32_t item = of_links(tracer) ? NO_ITEM : node;
    tracer->number[node] =
        1 + add_vertex(tracer, node, item, value_of(tracer, node));
  }
  return tracer->number[node] - 1;
}

/* Writes the heads of a node's open arcs, and returns their count. */
static int32_t copy_arcs(tracer_t *tracer, uint64_t multiplier, int32_t node,
                         int32_t *heads) {
  const contact_t *contacts = tracer->model->out;
  const int32_t *row = tracer->model->question.graph.out.offsets + node;
  const int32_t end = row[1];
  int32_t opened = 0;
  for (int32_t at = row[0]; at < end; at++) {
    heads[opened] = at;
    opened += contact_is_open(contacts + at, multiplier);
  }
  tracer->work += end - row[0] + 2 * OPEN_STEPS * opened;
  const bool links = of_links(tracer);
  int32_t count = 0;
  for (int32_t at = 0; at < opened; at++) {
    const contact_t *contact = contacts + heads[at];
    if (!tracer->gone[contact_item(contact, links)]) {
      heads[count++] =
          links ? add_vertex(tracer, contact->other, contact->link, 0)
                : vertex_of(tracer, contact->other);
    }
  }
  return count;
}

static void copy_outbreak(tracer_t *tracer, uint64_t multiplier) {
  int32_t arcs = 0;
  for (int32_t vertex = 0; vertex < tracer->visited; vertex++) {
    const int32_t node = tracer->nodes[vertex];
    if (vertex + FETCH_AHEAD < tracer->visited) {
      outbreak_fetch(tracer->model, tracer->nodes[vertex + FETCH_AHEAD]);
    }
    if (tracer->number[node] == vertex + 1) {
      arcs += copy_arcs(tracer, multiplier, node, tracer->heads + arcs);
    } else {
      tracer->heads[arcs++] = vertex_of(tracer, node);
    }
    tracer->offsets[vertex + 1] = arcs;
  }
}

/* The starts are distinct, and are overwritten with their vertices. */
static void trace_outbreak(tracer_t *tracer, uint64_t multiplier,
                           int32_t *starts, int32_t count) {
  for (int32_t at = 0; at < count; at++) {
    starts[at] = vertex_of(tracer, starts[at]);
  }
  copy_outbreak(tracer, multiplier);
  const flow_graph_t outbreak = {
      .rows = {tracer->visited, tracer->offsets, tracer->heads},
      .sources = starts,
      .source_count = count};
  traced_t *traced = &tracer->traced;
  dominators_find(&tracer->tree, &outbreak);
  dominators_sum(&tracer->tree, tracer->value, traced->prevented);
  traced->cases = 0;
  traced->count = 0;
  for (int32_t vertex = 0; vertex < tracer->visited; vertex++) {
    tracer->number[tracer->nodes[vertex]] = 0;
    traced->cases += tracer->value[vertex];
    if (traced->items[vertex] != NO_ITEM) {
      list_item(traced, traced->items[vertex], traced->prevented[vertex]);
    }
  }
  tracer->work += (int64_t)DOMINATOR_STEPS * tracer->visited;
  tracer->visited = 0;
  if (!task_stopped(tracer->model->task)) {
    tracer->note(tracer->note_data, traced);
  }
}

static void trace_root(tracer_t *tracer, uint64_t multiplier, int32_t root) {
  if (!is_immune(tracer, root) && !task_stopped(tracer->model->task)) {
    trace_outbreak(tracer, multiplier, &root, 1);
  }
}

/* Lists a node and all that can infect it, and returns their count. */
static int32_t search_upstream(tracer_t *tracer, uint64_t multiplier,
                               int32_t node) {
  const outbreak_t *model = tracer->model;
  int32_t count = 1;
  tracer->upstream[0] = node;
  tracer->is_upstream[node] = true;
  for (int32_t at = 0; at < count; at++) {
    const int32_t *row =
        model->question.graph.in.offsets + tracer->upstream[at];
    tracer->work += CLUSTER_STEPS + 2 * (row[1] - row[0]);
    for (int32_t place = row[0]; place < row[1]; place++) {
      const contact_t *contact = model->in + place;
      if (contact_is_open(contact, multiplier) &&
          !tracer->is_upstream[contact->other] &&
          !tracer->gone[contact_item(contact, of_links(tracer))]) {
        tracer->is_upstream[contact->other] = true;
        tracer->upstream[count++] = contact->other;
      }
    }
  }
  return count;
}

static void trace_roots_around(tracer_t *tracer,
                               const outbreak_sample_t *sample, int32_t item) {
  const outbreak_t *model = tracer->model;
  const int32_t node = of_links(tracer) ? model->ends[item].from : item;
  const int32_t count = search_upstream(tracer, sample->multiplier, node);
  for (int32_t at = 0; at < count; at++) {
    const int32_t root = tracer->upstream[at];
    tracer->is_upstream[root] = false;
    if (root % model->stride == sample->first_root) {
      trace_root(tracer, sample->multiplier, root);
    }
  }
}

void trace_all(tracer_t *tracer, const outbreak_sample_t *sample) {
  const outbreak_t *model = tracer->model;
  if (model->kind == OUTBREAK_SOURCES) {
    const int32_t count = model->question.source_count;
    memcpy(tracer->upstream, model->question.sources,
           (size_t)count * sizeof *tracer->upstream);
    trace_outbreak(tracer, sample->multiplier, tracer->upstream, count);
  } else if (model->kind == OUTBREAK_CLUSTERS) {
    for (int32_t node = 0; node < model->nodes; node++) {
      trace_cluster(tracer, sample->multiplier, node);
    }
    forget_clusters(tracer);
  } else {
    for (int64_t root = sample->first_root; root < model->nodes;
         root += model->stride) {
      trace_root(tracer, sample->multiplier, (int32_t)root);
    }
  }
}

void trace_around(tracer_t *tracer, const outbreak_sample_t *sample,
                  int32_t item) {
  const outbreak_t *model = tracer->model;
  if (of_links(tracer) &&
      !contact_is_open(model->by_link + item, sample->multiplier)) {
    return;
  }
  if (model->kind == OUTBREAK_CLUSTERS) {
    trace_clusters_around(tracer, sample->multiplier, item);
  } else {
    trace_roots_around(tracer, sample, item);
  }
}

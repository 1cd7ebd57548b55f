/* The simple version of Lengauer and Tarjan's (1979) algorithm. An imaginary
 * root has an arc to every source. Nodes go by their depth-first numbers, in
 * which that root is 1 and 0 stands for none.
 *
 * The depth-first search notes the arcs into each node as it meets them. So no
 * reversed graph is needed, and the later steps never see what is absent. */
#include "core-dominators.h"

enum { ROOT_NUMBER = 1 };

/* About the steps of task_pace() that one node takes in either pass. */
enum { STEPS_PER_NODE = 16 };

struct dominator_visit {
  int32_t parent;    /* in the depth-first tree */
  int32_t semi;      /* its semidominator */
  int32_t dominator; /* its immediate one, in the end */
  int32_t ancestor;  /* in the forest of those that are done, compressed */
  int32_t label;     /* has the least `semi` on the way to that ancestor */
  int32_t bucket;    /* the first that has this one as its semidominator */
  int32_t next;      /* in the same bucket */
  int32_t first_arc; /* of those that come in from higher numbers */
};

/* The entries of those lists count from 1. */
struct dominator_arc {
  int32_t tail;
  int32_t next;
};

dominators_t dominators_new(task_t *task, int32_t nodes, int32_t arcs) {
  const size_t numbers = (size_t)nodes + ROOT_NUMBER + 1;
  const dominators_t tree = {
      .order = TASK_ALLOC(task, nodes, int32_t),
      .dominator = TASK_ALLOC(task, nodes, int32_t),
      .task = task,
      .number = TASK_ALLOC(task, nodes, int32_t),
      .scratch = TASK_ALLOC(task, numbers, int32_t),
      .visits = TASK_ALLOC(task, numbers, dominator_visit),
      .arcs = TASK_ALLOC(task, (size_t)arcs + 1, dominator_arc)};
  for (int32_t node = 0; tree.dominator && node < nodes; node++) {
    tree.dominator[node] = DOMINATOR_UNREACHED;
  }
  return tree;
}

void dominators_free(const dominators_t *tree) {
  task_free(tree->task, tree->order);
  task_free(tree->task, tree->dominator);
  task_free(tree->task, tree->number);
  task_free(tree->task, tree->scratch);
  task_free(tree->task, tree->visits);
  task_free(tree->task, tree->arcs);
}

static void forget_tree(dominators_t *tree) {
  for (int32_t at = 0; at < tree->reached; at++) {
    tree->number[tree->order[at]] = 0;
    tree->dominator[tree->order[at]] = DOMINATOR_UNREACHED;
  }
  tree->reached = 0;
}

static int32_t node_numbered(const dominators_t *tree, int32_t number) {
  return tree->order[number - ROOT_NUMBER - 1];
}

static bool has_node(const flow_graph_t *graph, int32_t node) {
  return !graph->node_present || graph->node_present[node];
}

static bool has_arc(const flow_graph_t *graph, int32_t place) {
  return !graph->arc_present ||
         graph->arc_present[graph->arc_number ? graph->arc_number[place]
                                              : place];
}

/* During the search, `scratch` holds the place of each node's next arc. */
static int32_t give_number(dominators_t *tree, const flow_graph_t *graph,
                           int32_t node, int32_t parent) {
  tree->order[tree->reached++] = node;
  const int32_t number = tree->number[node] = ROOT_NUMBER + tree->reached;
  tree->visits[number] =
      (dominator_visit){.parent = parent, .semi = parent, .label = number};
  tree->scratch[number] = graph->rows.offsets[node];
  return number;
}

/* Follows the arcs of `tail` as far as the first new node, and returns that
 * node's number, or else the number of the tail's parent. An arc from a lower
 * number offers its tail as a semidominator. One from a higher number has to
 * wait until that tail is done, so it is listed. */
static int32_t advance(dominators_t *tree, const flow_graph_t *graph,
                       int32_t tail, int32_t *listed) {
  const int32_t end = graph->rows.offsets[node_numbered(tree, tail) + 1];
  for (int32_t place = tree->scratch[tail]; place < end; place++) {
    const int32_t node = graph->rows.neighbors[place];
    if (!has_arc(graph, place) || !has_node(graph, node)) {
      continue;
    }
    const int32_t head = tree->number[node];
    if (head == 0) {
      tree->scratch[tail] = place + 1;
      return give_number(tree, graph, node, tail);
    }
    dominator_visit *visit = tree->visits + head;
    if (tail > head) {
      tree->arcs[++*listed] = (dominator_arc){tail, visit->first_arc};
      visit->first_arc = *listed;
    } else if (tail < visit->semi) {
      visit->semi = tail;
    }
  }
  return tree->visits[tail].parent;
}

static bool number_nodes(dominators_t *tree, const flow_graph_t *graph) {
  int32_t listed = 0;
  tree->visits[ROOT_NUMBER] = (dominator_visit){0};
  for (int32_t at = 0; at < graph->source_count; at++) {
    const int32_t source = graph->sources[at];
    if (tree->number[source] != 0) {
      tree->visits[tree->number[source]].semi = ROOT_NUMBER;
    } else if (has_node(graph, source)) {
      int32_t number = give_number(tree, graph, source, ROOT_NUMBER);
      while (number != ROOT_NUMBER) {
        number = advance(tree, graph, number, &listed);
        if (!task_pace(tree->task, &tree->pending, STEPS_PER_NODE)) {
          return false;
        }
      }
    }
  }
  return true;
}

/* The one with the least semidominator on the forest's path up from `from`,
 * which is done. The path is kept in `scratch`, and compressed. */
static int32_t least_above(const dominators_t *tree, int32_t from) {
  dominator_visit *visits = tree->visits;
  int32_t length = 0;
  for (int32_t at = from; visits[visits[at].ancestor].ancestor != 0;
       at = visits[at].ancestor) {
    tree->scratch[length++] = at;
  }
  while (length > 0) {
    dominator_visit *below = visits + tree->scratch[--length];
    const dominator_visit *above = visits + below->ancestor;
    if (visits[above->label].semi < visits[below->label].semi) {
      below->label = above->label;
    }
    below->ancestor = above->ancestor;
  }
  return visits[from].label;
}

static int32_t semidominator(const dominators_t *tree, int32_t number) {
  int32_t semi = tree->visits[number].semi;
  for (int32_t at = tree->visits[number].first_arc;
       at != 0 && semi != ROOT_NUMBER; at = tree->arcs[at].next) {
    const int32_t least = least_above(tree, tree->arcs[at].tail);
    semi = tree->visits[least].semi < semi ? tree->visits[least].semi : semi;
  }
  return semi;
}

/* Leaves in each `dominator` either the immediate dominator, if that is the
 * semidominator, or else a lower number that has the same one. */
static bool find_semidominators(dominators_t *tree) {
  dominator_visit *visits = tree->visits;
  for (int32_t number = ROOT_NUMBER + tree->reached; number > ROOT_NUMBER;
       number--) {
    dominator_visit *own = visits + number;
    own->semi = semidominator(tree, number);
    own->next = visits[own->semi].bucket;
    visits[own->semi].bucket = number;
    own->ancestor = own->parent;
    for (int32_t at = visits[own->parent].bucket; at != 0;
         at = visits[at].next) {
      const int32_t least = least_above(tree, at);
      visits[at].dominator =
          visits[least].semi < visits[at].semi ? least : own->parent;
    }
    visits[own->parent].bucket = 0;
    if (!task_pace(tree->task, &tree->pending, STEPS_PER_NODE)) {
      return false;
    }
  }
  return true;
}

void dominators_find(dominators_t *tree, const flow_graph_t *graph) {
  forget_tree(tree);
  if (!number_nodes(tree, graph) || !find_semidominators(tree)) {
    forget_tree(tree);
    return;
  }
  for (int32_t at = 0; at < tree->reached; at++) {
    dominator_visit *own = tree->visits + ROOT_NUMBER + 1 + at;
    if (own->dominator != own->semi) {
      own->dominator = tree->visits[own->dominator].dominator;
    }
    tree->dominator[tree->order[at]] =
        own->dominator == ROOT_NUMBER ? DOMINATOR_NONE
                                      : node_numbered(tree, own->dominator);
  }
}

void dominators_sum(const dominators_t *tree, const double *value,
                    double *total) {
  for (int32_t at = 0; at < tree->reached; at++) {
    total[tree->order[at]] = 0;
  }
  for (int32_t at = tree->reached - 1; at >= 0; at--) {
    const int32_t node = tree->order[at];
    total[node] += value ? value[node] : 1;
    if (tree->dominator[node] != DOMINATOR_NONE) {
      total[tree->dominator[node]] += total[node];
    }
  }
}

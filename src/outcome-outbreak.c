#include "outcome-outbreak.h"

#include "core-random.h"

#include <math.h>
#include <string.h>

#define STEPS_PER_JOB 20000

/* The outbreaks of one sample should together take about this many passes over
 * the network. More roots would tell less than new states of the links. */
#define PASSES_PER_SAMPLE 0.5

/* The most outbreaks, and passes, that go to finding how long one takes. */
#define PILOT_OUTBREAKS 256
#define PILOT_PASSES 32

/* No sample has this number, so its stream is free for the keys. */
#define KEY_STREAM (INT64_C(1) << 55)

static bool is_in_doubt(double chance) {
  return chance > 0 && chance < 1;
}

int32_t outbreak_doubtful(const outbreak_question_t *question) {
  int32_t count = 0;
  for (int32_t link = 0; link < digraph_links(&question->graph); link++) {
    count += is_in_doubt(outbreak_chance(question, link));
  }
  return count;
}

static contact_t new_contact(outbreak_t *model, int32_t link,
                             random_t *random) {
  double chance = outbreak_chance(&model->question, link);
  uint64_t key = random_bits(random);
  if (model->question.exact && is_in_doubt(chance)) {
    key = UINT64_C(1) << (63 - model->doubtful);
    model->chances[model->doubtful++] = chance;
    chance = 0.5;
  }
  return (contact_t){key, (uint64_t)(chance * 0x1p63), model->ends[link].to,
                     link};
}

static void list_ends(const outbreak_t *model) {
  const digraph_t *graph = &model->question.graph;
  int32_t link = 0;
  for (int32_t from = 0; from < model->nodes; from++) {
    for (int32_t at = graph->out.offsets[from];
         at < graph->out.offsets[from + 1]; at++) {
      const int32_t to = graph->out.neighbors[at];
      if (graph->directed || from < to) {
        model->ends[link++] = (link_t){from, to};
      }
    }
  }
}

/* Each link's contact in the row of its tail, of its head, or of both. */
static contact_t *contacts_by_row(const outbreak_t *model, const graph_t *rows,
                                  bool at_tail, bool at_head) {
  task_t *task = model->task;
  contact_t *contacts = TASK_ALLOC(task, rows->offsets[rows->nodes], contact_t);
  int32_t *next = TASK_ALLOC(task, rows->nodes, int32_t);
  if (task_stopped(task)) {
    return NULL;
  }
  memcpy(next, rows->offsets, (size_t)rows->nodes * sizeof *next);
  for (int32_t link = 0; link < digraph_links(&model->question.graph); link++) {
    contact_t contact = model->by_link[link];
    if (at_tail) {
      contacts[next[model->ends[link].from]++] = contact;
    }
    if (at_head) {
      contact.other = model->ends[link].from;
      contacts[next[model->ends[link].to]++] = contact;
    }
  }
  task_free(task, next);
  return contacts;
}

/* The nodes and arcs that one outbreak looks at. Its nodes get the `mark`. */
static int64_t outbreak_steps(const outbreak_t *model, random_t *random,
                              int32_t mark, int32_t *marks, int32_t *queue) {
  const int32_t *offsets = model->question.graph.out.offsets;
  const uint64_t multiplier = random_bits(random) | 1;
  int64_t steps = 0;
  int32_t length = 1;
  queue[0] = random_below(random, model->nodes);
  marks[queue[0]] = mark;
  for (int32_t at = 0; at < length; at++) {
    const int32_t *row = offsets + queue[at];
    steps += 1 + row[1] - row[0];
    for (int32_t place = row[0]; place < row[1]; place++) {
      const contact_t *contact = model->out + place;
      if (contact_is_open(contact, multiplier) &&
          marks[contact->other] != mark) {
        marks[contact->other] = mark;
        queue[length++] = contact->other;
      }
    }
  }
  return steps;
}

/* The larger the outbreaks of a pilot run, the fewer roots a sample gets. */
static int32_t choose_stride(const outbreak_t *model, random_t *random) {
  task_t *task = model->task;
  const double pass =
      model->nodes + (double)digraph_links(&model->question.graph);
  int32_t *marks = TASK_ALLOC(task, model->nodes, int32_t);
  int32_t *queue = TASK_ALLOC(task, model->nodes, int32_t);
  double steps = 0;
  int32_t count = 0;
  while (count < PILOT_OUTBREAKS && steps < PILOT_PASSES * pass &&
         task_tick(task, 0)) {
    steps += (double)outbreak_steps(model, random, ++count, marks, queue);
  }
  task_free(task, marks);
  task_free(task, queue);
  const double from_all = model->nodes * steps / fmax(1, count);
  const double stride = ceil(from_all / (PASSES_PER_SAMPLE * pass));
  return (int32_t)fmax(1, fmin(stride, model->nodes));
}

outbreak_t outbreak_new(task_t *task, const outbreak_question_t *question) {
  const digraph_t *graph = &question->graph;
  const int32_t links = digraph_links(graph);
  const outbreak_kind unknown_start =
      graph->directed ? OUTBREAK_ROOTS : OUTBREAK_CLUSTERS;
  random_t random = spread_stream(question->seed, question->use, KEY_STREAM);
  outbreak_t model = {.task = task,
                      .question = *question,
                      .kind = question->source_count > 0 ? OUTBREAK_SOURCES
                                                         : unknown_start,
                      .nodes = graph->out.nodes,
                      .ends = TASK_ALLOC(task, links, link_t),
                      .by_link = TASK_ALLOC(task, links, contact_t),
                      .stride = 1,
                      .salt = random_bits(&random)};
  if (task_stopped(task)) {
    return model;
  }
  list_ends(&model);
  for (int32_t link = 0; link < links; link++) {
    model.by_link[link] = new_contact(&model, link, &random);
  }
  model.out = contacts_by_row(&model, &graph->out, true, !graph->directed);
  if (model.kind == OUTBREAK_ROOTS) {
    model.in = contacts_by_row(&model, &graph->in, false, true);
    model.stride = question->exact ? 1 : choose_stride(&model, &random);
  }
  model.starts =
      model.kind == OUTBREAK_SOURCES ? 1 : (double)model.nodes / model.stride;
  return model;
}

outbreak_sample_t outbreak_sample(const outbreak_t *model, int64_t number) {
  if (model->question.exact) {
    double weight = 1;
    for (int32_t digit = 0; digit < model->doubtful; digit++) {
      const double chance = model->chances[digit];
      weight *= number >> digit & 1 ? 1 - chance : chance;
    }
    return (outbreak_sample_t){(uint64_t)number, weight, 0};
  }
  const uint64_t bits = random_mix(model->salt ^ random_mix((uint64_t)number));
  const uint64_t first_root =
      model->stride > 1 ? random_mix(bits) % (uint64_t)model->stride : 0;
  return (outbreak_sample_t){bits | 1, 1, (int32_t)first_root};
}

int32_t outbreak_batch(double steps) {
  return 1 + (int32_t)(STEPS_PER_JOB / (steps + 8));
}

/* The clusters of active nodes, and one step of the process on them.
 *
 * Labels are flat: a node's label is its cluster, and a merge relabels the
 * smaller side, O(N log N) in all. The time goes on mispredicted branches
 * rather than on arithmetic, so the scans select with masks instead.
 *
 * There are two kinds of step, which decide alike. A thin network keeps a
 * giant cluster small until late, so its step just reads labels. In a wide
 * network most active nodes soon join one cluster; its step reads one byte for
 * each neighbour, and labels only for those outside that cluster. */
#ifndef EPRANK_EP_CLUSTERS_H
#define EPRANK_EP_CLUSTERS_H

#include "ep-network.h"

#if defined(__GNUC__) || defined(__clang__)
#define HOT static inline __attribute__((always_inline))
#else
#define HOT static inline
#endif

enum { INACTIVE = 0, MINOR = 1, GIANT = 2 };

typedef struct {
  uint32_t size;  /* of the cluster that this node labels; 0 for node 0 */
  uint32_t stamp; /* the last scan that counted that cluster */
} ep_cluster;

typedef struct {
  const uint32_t *first;
  const ep_quad *quads;
  uint32_t *label; /* 0 if inactive; stale inside the giant */
  uint32_t *next;  /* links the members of each cluster in a ring */
  ep_cluster *cluster;
  uint8_t *state;     /* wide steps only */
  uint32_t *found[2]; /* room for the clusters of two candidates */
  uint32_t scans;
  uint32_t giant;      /* the giant's size */
  uint32_t promote_at; /* the first cluster this large becomes the giant */
} ep_clusters;

HOT uint32_t larger(uint32_t one, uint32_t two) {
  return one > two ? one : two;
}

HOT uint32_t keep_if(bool condition, uint32_t value) {
  return value & (0U - condition);
}

HOT uint32_t either(bool condition, uint32_t yes, uint32_t no) {
  return no ^ keep_if(condition, yes ^ no);
}

/* Returns the label of the merged cluster. */
HOT uint32_t merge(const ep_clusters *all, uint32_t one, uint32_t two) {
  ep_cluster *cluster = all->cluster;
  const uint32_t big = either(cluster[one].size >= cluster[two].size, one, two);
  const uint32_t small = one ^ two ^ big;
  uint32_t left = cluster[small].size;
  cluster[big].size += left;
  uint32_t member = small;
  do {
    all->label[member] = big;
    member = all->next[member];
  } while (--left);
  const uint32_t after = all->next[big];
  all->next[big] = all->next[small];
  all->next[small] = after;
  return big;
}

/* Adds a node to the cluster `label` of `size` nodes, or, for 0, starts one. */
HOT void attach(const ep_clusters *all, uint32_t node, uint32_t label,
                uint32_t size) {
  label = either(label == 0, node, label);
  all->label[node] = label;
  all->cluster[label].size = size + 1;
  all->next[node] = all->next[label];
  all->next[label] = node; /* a ring of one, if the label is the node */
}

/* A cluster's size the first time that the current scan meets it, else 0. */
HOT uint32_t count_once(const ep_clusters *all, uint32_t label) {
  ep_cluster *cluster = all->cluster + label;
  const uint32_t size = keep_if(cluster->stamp != all->scans, cluster->size);
  cluster->stamp = all->scans;
  return size;
}

/* Thin steps */

typedef struct {
  uint32_t weight; /* the active nodes that the candidate would join */
  uint32_t label;  /* one of their clusters, or 0 */
} thin_offer;

HOT thin_offer weigh_thin(ep_clusters *all, uint32_t node) {
  const ep_quad *quad = all->quads + all->first[node];
  const ep_quad *end = all->quads + all->first[(size_t)node + 1];
  const ep_cluster *cluster = all->cluster;
  uint32_t one = all->label[quad->node[0]];
  uint32_t two = all->label[quad->node[1]];
  uint32_t three = all->label[quad->node[2]];
  uint32_t four = all->label[quad->node[3]];
  thin_offer offer = {0, larger(larger(one, two), larger(three, four))};
  if (++quad == end) {
    offer.weight =
        cluster[one].size + keep_if(two != one, cluster[two].size) +
        keep_if((three != one) & (three != two), cluster[three].size) +
        keep_if((four != one) & (four != two) & (four != three),
                cluster[four].size);
    return offer;
  }
  all->scans++;
  offer.weight = count_once(all, one) + count_once(all, two);
  offer.weight += count_once(all, three) + count_once(all, four);
  do {
    one = all->label[quad->node[0]];
    two = all->label[quad->node[1]];
    three = all->label[quad->node[2]];
    four = all->label[quad->node[3]];
    offer.label =
        larger(offer.label, larger(larger(one, two), larger(three, four)));
    offer.weight += count_once(all, one) + count_once(all, two);
    offer.weight += count_once(all, three) + count_once(all, four);
  } while (++quad < end);
  return offer;
}

HOT uint32_t other_label(const ep_clusters *all, uint32_t node,
                         uint32_t label) {
  return keep_if(all->label[node] != label, all->label[node]);
}

/* The weight tells when every neighbouring cluster has been merged. */
HOT void activate_thin(const ep_clusters *all, uint32_t node,
                       thin_offer offer) {
  const ep_quad *quad = all->quads + all->first[node];
  uint32_t label = offer.label;
  while (all->cluster[label].size != offer.weight) {
    const uint32_t other =
        larger(larger(other_label(all, quad->node[0], label),
                      other_label(all, quad->node[1], label)),
               larger(other_label(all, quad->node[2], label),
                      other_label(all, quad->node[3], label)));
    if (other) {
      label = merge(all, label, other);
    } else {
      quad++;
    }
  }
  attach(all, node, label, offer.weight);
}

/* Activates the lighter of two nodes and returns whether it was the second.
 * Their order is random, so a tie may go to the first. */
HOT bool step_thin(ep_clusters *all, uint32_t one, uint32_t two) {
  const thin_offer first = weigh_thin(all, one);
  const thin_offer second = weigh_thin(all, two);
  const bool pick = second.weight < first.weight;
  activate_thin(all, either(pick, two, one),
                (thin_offer){either(pick, second.weight, first.weight),
                             either(pick, second.label, first.label)});
  return pick;
}

/* Wide steps */

typedef struct {
  uint32_t node;
  uint32_t weight;
  uint32_t count; /* of minor clusters, whose labels are in `labels` */
  bool giant;     /* whether the node touches the giant */
  uint32_t *labels;
} wide_offer;

/* Appends a quad's minor nodes to a list with room for four more, and returns
 * its states, or-ed together. */
HOT uint32_t collect_minors(const uint8_t *state, const ep_quad *quad,
                            uint32_t *list, size_t *count) {
  const ep_quad row = *quad;
  const uint32_t kind[4] = {state[row.node[0]], state[row.node[1]],
                            state[row.node[2]], state[row.node[3]]};
  list[*count] = row.node[0];
  list[ *count += kind[0] & MINOR] = row.node[1];
  list[ *count += kind[1] & MINOR] = row.node[2];
  list[ *count += kind[2] & MINOR] = row.node[3];
  *count += kind[3] & MINOR;
  return kind[0] | kind[1] | kind[2] | kind[3];
}

HOT wide_offer weigh_wide(ep_clusters *all, uint32_t node, uint32_t *labels) {
  const ep_quad *quad = all->quads + all->first[node];
  const ep_quad *end = all->quads + all->first[(size_t)node + 1];
  uint32_t seen = 0;
  size_t minors = 0;
  do {
    seen |= collect_minors(all->state, quad, labels, &minors);
  } while (++quad < end);
  const bool giant = seen >= GIANT;
  wide_offer offer = {node, keep_if(giant, all->giant), 0, giant, labels};
  all->scans++;
  for (size_t at = 0; at < minors; at++) {
    const uint32_t label = all->label[labels[at]];
    const uint32_t size = count_once(all, label);
    labels[offer.count] = label;
    offer.count += size != 0;
    offer.weight += size;
  }
  return offer;
}

HOT void paint_giant(const ep_clusters *all, uint32_t label) {
  uint32_t member = label;
  for (uint32_t left = all->cluster[label].size; left > 1; left--) {
    all->state[member] = GIANT;
    member = all->next[member];
  }
  all->state[member] = GIANT;
}

HOT void activate_wide(ep_clusters *all, const wide_offer *offer) {
  if (offer->giant) {
    for (uint32_t at = 0; at < offer->count; at++) {
      paint_giant(all, offer->labels[at]);
    }
    all->giant = offer->weight + 1;
    all->state[offer->node] = GIANT;
    return;
  }
  uint32_t label = keep_if(offer->count > 0, offer->labels[0]);
  for (uint32_t at = 1; at < offer->count; at++) {
    label = merge(all, label, offer->labels[at]);
  }
  attach(all, offer->node, label, offer->weight);
  all->state[offer->node] = MINOR;
  /* Should another cluster outgrow this one, only speed suffers. */
  if (offer->weight >= all->promote_at) {
    paint_giant(all, label);
    all->giant = offer->weight + 1;
    all->promote_at = UINT32_MAX;
  }
}

HOT bool step_wide(ep_clusters *all, uint32_t one, uint32_t two) {
  wide_offer offers[2];
  offers[0] = weigh_wide(all, one, all->found[0]);
  if (offers[0].count == 0) {
    /* Nothing beats a node with no active neighbour. One that touches just the
     * giant is not beaten by another that touches it. */
    const uint32_t *row = all->quads[all->first[two]].node;
    const uint8_t *state = all->state;
    if (!offers[0].giant || (state[row[0]] | state[row[1]] | state[row[2]] |
                             state[row[3]]) >= GIANT) {
      activate_wide(all, offers);
      return false;
    }
  }
  offers[1] = weigh_wide(all, two, all->found[1]);
  const bool pick = offers[1].weight < offers[0].weight;
  activate_wide(all, offers + pick);
  return pick;
}

#endif

/* Reinsertion for ordered pairs: remove too much, and then put back, again and
 * again, the item that joins the fewest pairs for its cost. That finds the cuts
 * which greedy removal misses, because no one member does any damage alone.
 *
 * An item that returns joins the nodes that reach it to those that it reaches.
 * Of those pairs, the ones that have a way through a pivot were joined already.
 * The rest are taken to be new, which is an upper bound, and takes two walks
 * that stop where they meet the pivot's own nodes. So this only guides a
 * search, which counts the set that it gets. */
#ifndef EPRANK_OUTCOME_REACH_RETURN_H
#define EPRANK_OUTCOME_REACH_RETURN_H

#include "outcome-distance.h"

/* Puts back items until the rest cost at most `budget`. They are moved behind
 * the new `count`, the first to return last, so the whole list is an order of
 * removal. Once `most_work` is spent, the last in the list return first.
 * Returns the work. */
double return_items(const distances_t *problem, item_list_t *removed,
                    double budget, double most_work);

#endif

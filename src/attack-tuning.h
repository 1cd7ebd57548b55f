/* The constants of the attack search. Work is counted in link ends looked at,
 * and a pass is one look at every node and link.
 *
 * The figures are changes in R, from one to three seeds on a few networks of
 * the kind that a constant concerns. "Flat" means that a value about twice
 * or half as large changed the mean by no more than another seed does, about
 * 0.5%. inst/benchmarks/attack-tuning.R varies each constant. */
#ifndef EPRANK_ATTACK_TUNING_H
#define EPRANK_ATTACK_TUNING_H

#include "core-tuning.h"

/* clang-format off */
#define ATTACK_TUNING(FIELD)                                                   \
  /* ---- The floor ---- */                                                    \
  /* Whether the plain orders are measured and used. */                        \
  FIELD(bool, floor, 1, 0, 1)                                                  \
  /* Greedy damage is exact up to this many items. It, and the local           \
   * search from the plain orders, each get floor_work: a fortieth of          \
   * base_work. */                                                             \
  FIELD(int32_t, damage_recounts, 128, 1, 1e6)                                 \
  FIELD(double, floor_work, 1e7, 0, 1e12)                                      \
  /* ---- Costs and values ---- */                                             \
  /* Leaves 19 of the 29 bits to the amounts below an outlier. */              \
  FIELD(double, widest_gap, 1024, 1, 1e9)                                      \
  /* Moves on the true area, for each pass of a round. With none, small        \
   * cases with uneven costs were up to 300 times worse. More was flat. */     \
  FIELD(double, area_share, 0.15, 0, 10)                                       \
  /* Doublings of a cost when shaking. With none, some small cases were 3%     \
   * worse. */                                                                 \
  FIELD(double, cost_noise, 3, 0, 20)                                          \
  /* See bulk_of(). With no such limit, one very valuable node made R up       \
   * to 3% worse. */                                                           \
  FIELD(double, bulk, 3, 1, 1e9)                                               \
  /* The least work that patience counts from. With none, some small cases     \
   * were 2% worse. */                                                         \
  FIELD(double, head_start, 1e6, 0, 1e12)                                      \
  /* ---- The budget. These define effort 1, and trade time for R ---- */      \
  FIELD(int32_t, base_work, 4e8, 1, 2e9)                                       \
  FIELD(int32_t, base_passes, 30000, 1, 1e6)                                   \
  FIELD(int32_t, run_passes, 150, 10, 1e5)                                     \
  FIELD(double, crowded_share, 2.7, 1, 100)                                    \
  /* The search ends once it has spent this many times what its last gain      \
   * took, for each unit of effort. A gain is at least that share of the       \
   * cost. */                                                                  \
  FIELD(double, patience, 2.5, 1, 100)                                         \
  FIELD(double, least_gain, 0.002, 0, 1)                                       \
  /* ---- Rounds ---- */                                                       \
  /* A small target's first trials. Twice as long was 0.9% worse. */           \
  FIELD(int32_t, first_passes, 250, 10, 1e5)                                   \
  /* Usual trials in the base, and their growth with the work spent. Other     \
   * values traded time for R. */                                              \
  FIELD(int32_t, base_trials, 12, 1, 1000)                                     \
  FIELD(double, trial_growth, 0.25, 0, 10)                                     \
  /* Beyond this, a round has more trials rather than longer ones. Flat. */    \
  FIELD(int32_t, long_passes, 8000, 100, 1e6)                                  \
  /* Cuts go on if the first were within this factor of annealing. Never       \
   * going on was up to 6% worse. */                                           \
  FIELD(double, cuts_margin, 1.1, 0, 100)                                      \
  /* Above this, crossover runs only where cuts help. Elsewhere it did not     \
   * change R. */                                                              \
  FIELD(int32_t, large_nodes, 30000, 0, 1e9)                                   \
  /* Crossover compares subtrees that are one part in this many smaller.       \
   * Flat. */                                                                  \
  FIELD(int32_t, nest_step, 4, 2, 100)                                         \
  /* The greedy start's limit grows by one part in this many. Flat. */         \
  FIELD(int32_t, greedy_step, 5, 1, 100)                                       \
  /* ---- Crowded networks ---- */                                             \
  /* The mean degree from which a network is crowded, and what a link in a     \
   * triangle counts for. Counting it as 1 was 9% worse on a small world. */   \
  FIELD(int32_t, crowded_degree, 16, 0, 1e6)                                   \
  FIELD(int32_t, triangle_weight, 4, 1, 100)                                   \
  /* Cuts that leave less than this share of the cost need no melt. Always     \
   * melting was up to 4% worse. */                                            \
  FIELD(double, decisive, 0.7, 0, 1)                                           \
  /* How much longer the next cuts then are. Longer cuts gained 3% on a        \
   * citation network. */                                                      \
  FIELD(double, recut, 1.5, 1, 10)                                             \
  /* Flow cuts are tried up to this size. With none, a social network was      \
   * 3% worse. */                                                              \
  FIELD(int32_t, flow_nodes, 10000, 0, 1e9)                                    \
  /* The longest first melt. Half as long was 0.4% worse. */                   \
  FIELD(int32_t, melt_passes, 1300, 10, 1e5)                                   \
  /* A melt's first cap, its doublings over the run, and the factor for a      \
   * loose one. With no cap, a large side cluster stayed frozen in some        \
   * runs, which were 13% to 27% worse. The best cap differed fourfold         \
   * between networks. */                                                      \
  FIELD(double, melt_cap, 0.012, 0.001, 1)                                     \
  FIELD(double, melt_doublings, 4.3, 0, 20)                                    \
  FIELD(double, loose_melt, 4, 1, 100)                                         \
  /* Melts lead only by this factor, since the first cuts are far shorter,     \
   * and longer ones gained about 4%. */                                       \
  FIELD(double, melt_margin, 1.04, 0.5, 2)                                     \
  /* The heat after cuts or a gain. At most_heat such trials seldom            \
   * gained. */                                                                \
  FIELD(double, reheat, 0.75, 0.03, 10)                                        \
  /* The chance of another kind of cut than the usual one. Flat; it is a       \
   * hedge. */                                                                 \
  FIELD(double, wander, 0.25, 0, 1)                                            \
  /* ---- Cuts ---- */                                                         \
  /* The least piece that is cut, and in later rounds the most halvings of     \
   * the target above that. Flat. */                                           \
  FIELD(int32_t, least_piece, 16, 3, 1e6)                                      \
  FIELD(int32_t, cut_levels, 6, 1, 28)                                         \
  /* A level takes one part in this many of the work that is left. Flat. */    \
  FIELD(int32_t, level_share, 3, 1, 100)                                       \
  /* Expanders above this size get no flow. That halved the time on a          \
   * scale-free network. */                                                    \
  FIELD(int32_t, screen_nodes, 20000, 4, 1e9)                                  \
  /* Pairs of terminals for each cut, the steps in which they grow, and        \
   * their greatest share. Flat. */                                            \
  FIELD(int32_t, directions, 4, 1, 100)                                        \
  FIELD(int32_t, percent_step, 11, 1, 24)                                      \
  FIELD(int32_t, most_percent, 47, 25, 49)                                     \
  /* With less work, terminals start large. Without that, and with two         \
   * directions, a large lattice was 9% worse. */                              \
  FIELD(int32_t, ample_passes, 40, 0, 1e6)                                     \
  /* The work of each try at a border, and its diffusion. Flat. */             \
  FIELD(int32_t, border_passes, 60, 1, 1e6)                                    \
  FIELD(int32_t, diffusion_steps, 40, 1, 1000)                                 \
  /* Twice this was 7% worse on a social network. */                           \
  FIELD(double, field_clip, 0.6, 0.01, 10)                                     \
  /* Half or twice this was up to 2% worse. */                                 \
  FIELD(double, border_heat, 0.4, 0, 10)                                       \
  /* The price of uneven sides. None was 0.6% worse. */                        \
  FIELD(int32_t, evenness, 4, 0, 100)                                          \
  /* ---- Annealing ---- */                                                    \
  /* The first temperature, the halvings of it that trials draw from, and      \
   * the last. A run needs melting_passes for each unit of heat. Flat. */      \
  FIELD(double, most_heat, 3, 0.03, 6)                                         \
  FIELD(int32_t, heat_levels, 4, 1, 8)                                         \
  FIELD(double, last_heat, 0.015, 0.001, 1)                                    \
  FIELD(int32_t, melting_passes, 600, 1, 1e5)                                  \
  /* The last part in this many cools to zero. With none, dense networks       \
   * were 0.4% worse. */                                                       \
  FIELD(double, quench, 4, 1, 1000)                                            \
  /* Work between exact rebuilds. Flat; at 12 they took a sixth of the         \
   * time. */                                                                  \
  FIELD(int32_t, epoch_passes, 24, 1, 1000)                                    \
  /* Moves that are swaps. 30 and 75 were 2% and 4% worse on a dense           \
   * network. */                                                               \
  FIELD(int32_t, swap_percent, 57, 0, 100)                                     \
  /* See pick_partner(). None was 0.5% worse. */                               \
  FIELD(int32_t, climb_percent, 70, 0, 100)                                    \
  /* Slots tried by a move, and by a swap. Two for a move was 3% worse on      \
   * a dense network, and more were flat. */                                   \
  FIELD(int32_t, slot_tries, 6, 1, 100)                                        \
  FIELD(int32_t, swap_tries, 2, 1, 100)                                        \
  /* In mean degrees; see run_batch(). With no limit, R was the same in        \
   * 1.3 times the time. */                                                    \
  FIELD(double, busy_degree, 2, 0.1, 1000)                                     \
  /* See choose_cap(). With no cap, large random networks were 2% to 6%        \
   * worse. */                                                                 \
  FIELD(int32_t, least_cap, 100, 1, 1e6)                                       \
  FIELD(double, cap_error, 1.05, 1, 10)                                        \
  /* A shorter spine gets no cap. Capping it too was about 1% worse on a       \
   * network with costs. */                                                    \
  FIELD(int32_t, long_spine, 600, 0, 1e9)                                      \
  /* ---- Links ---- */                                                        \
  /* The fall of the limit in each round of linkage. Flat. */                  \
  FIELD(double, linkage_fall, 1.2, 1.01, 10)                                   \
  /* The rise in price between depths of peeling. Flat, but with no            \
   * peeling a short search was up to 12% worse. */                            \
  FIELD(double, peel_step, 1.9, 1, 100)                                        \
  /* Heat relative to that for nodes, and the usual size and reach of a        \
   * move. Flat, though annealing itself gains 13%. */                         \
  FIELD(double, link_heat, 0.3, 0, 1)                                          \
  FIELD(int32_t, usual_count, 16, 1, 127)                                      \
  FIELD(int32_t, usual_height, 32, 1, 127)
/* clang-format on */

DECLARE_TUNING(attack, ATTACK_TUNING)

#endif

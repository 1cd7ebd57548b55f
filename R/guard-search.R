# The search for a guard: a defender moves first, and an attacker answers.
#
# A guard can beat the best so far only if it holds a member of every known
# attack that leaves no more than the best guard keeps. So the search takes
# turns (the covering decomposition of Israeli and Wood 2002):
#
# 1. The defender proposes a hitting set of those attacks (guard-hitting.R).
# 2. Whichever guard has the best figure is attacked at its next level
#    (guard-attacks.R). Most proposals fall to the first two, which are cheap.
#    The dearer levels are spent on a guard only while it leads.
#
# That ends when there is no hitting set, or the work is spent. The leader may
# then owe its place to a search that failed against it, so it gets a final
# attack, far harder than the others. If that lowers its figure, the turns go
# on. If there is no hitting set and the final attack is exact, the guard is
# proven best: no other attack needs to be exact for that.

# The search's constants. Work is in basic steps, as for `search_steps`.
guard_tuning <- function() {
  list(
    # The work of the turns at an effort of 1: some seconds, and on a large
    # network enough evaluations of the outcome to try about a dozen guards.
    steps = 1.5e10, least_evaluations = 2000,
    # A repair weighs so many pooled attacks, and completes the worst few of
    # them from a shortlist of items.
    remainders = 20, repairs = 2, shortlist = 30,
    # The efforts of the attacks, relative to that of critical_set(). A quick
    # search for cuts only builds sets, and a middle one anneals once.
    quick_effort = 0.005, middle_effort = 0.125, short_effort = 0.2,
    final_effort = 2,
    # What is counted for the starts of a short search, in evaluations; and for
    # a turn, and a move towards a hitting set, in steps. Timed on networks of
    # some hundred nodes.
    start_evaluations = 100, turn_steps = 2e6, move_steps = 5e4,
    # The compiled search for cuts spends less than its effort on a network with
    # fewer entries than this; see `most_passes` in critical-tuning.h.
    small_entries = 7500,
    # The evaluations that critical_set() takes beyond its `search_steps`, timed
    # on 100,000 nodes. It serves only to foretell the time.
    attack_evaluations = 500,
    # The most final attacks, if they are searched and if they are exact, and
    # the share of the work that the turns get again after each.
    finals = 3, exact_finals = 100, renewal = 0.25,
    # The moves and the branches after which a hitting set is given up.
    swaps = 200, branches = 5000
  )
}

# The levels of attack on a guard, from the cheapest to the final one.
attack_levels <- list(
  quick_cut = function(duel, guard) {
    cut_attacks(duel, guard, duel$tuning$quick_effort, restarts = 1)
  },
  repair = function(duel, guard) repair_attacks(duel, guard),
  middle_cut = function(duel, guard) {
    cut_attacks(duel, guard, duel$tuning$middle_effort, restarts = 1)
  },
  short_cut = function(duel, guard) {
    cut_attacks(duel, guard, duel$tuning$short_effort, restarts = 4)
  },
  quick_own = function(duel, guard) {
    own_attack(duel, guard, duel$tuning$quick_effort)
  },
  short_own = function(duel, guard) {
    own_attack(duel, guard, duel$tuning$short_effort)
  },
  final = function(duel, guard) {
    set <- full_attack(duel, guard, duel$tuning$final_effort)
    # These start from the pool, of which critical_set() knows nothing.
    if (!set$optimal) {
      repair_attacks(duel, guard)
      cut_attacks(duel, guard, 1, restarts = 4)
    }
    set
  }
)
final_level <- length(attack_levels)
short_level <- final_level - 1L

#' Attack a guard at its next level
#' @param row Whole number: the guard's.
#' @noRd
attack_again <- function(duel, row) {
  duel$level[row] <- duel$level[row] + 1L
  found <- attack_levels[[duel$level[row]]](duel, duel$guards[row, ])
  if (duel$level[row] == final_level) duel$finals[[row]] <- found
}

#' The best `guard` found, the `attack` on it and the `unguarded` one, and
#' whether the search was `complete`: every other guard was ruled out
#' @noRd
search_guard <- function(duel) {
  tuning <- duel$tuning
  steps <- outcome_steps(duel$adjacency, duel$search$scenario)
  work <- duel$params$effort * turns_work(steps)
  progress <- progress_bar("Choosing the guard")
  advance(progress, 0)
  unguarded <- full_attack(duel, integer(), 1)
  for (guard in plain_guards(duel, unguarded)) add_guard(duel, guard, TRUE)
  limit <- work
  repeat {
    complete <- take_turns(duel, limit, progress)
    row <- leading_guard(duel, short_level)
    if (stands_final(duel, row)) break
    if (out_of_finals(duel, row)) {
      complete <- FALSE
      row <- settle_leader(duel)
      break
    }
    limit <- max(limit, work_done(duel) + tuning$renewal * work)
  }
  guard <- duel$guards[row, ]
  list(
    guard = guard, attack = worst_known(duel, guard, duel$finals[[row]]),
    unguarded = worst_known(duel, integer(), unguarded), complete = complete
  )
}

#' The work that the turns get at an effort of 1
#' @param steps Number: those of one evaluation of the outcome.
#' @noRd
turns_work <- function(steps, tuning = guard_tuning()) {
  max(tuning$steps, tuning$least_evaluations * steps)
}

work_done <- function(duel) {
  duel$spent +
    duel$search$used * outcome_steps(duel$adjacency, duel$search$scenario)
}

#' A rough time for `guard_set()` on one core, with a few guards
#'
#' It is the turns, the attack with no guard and one final level of attack. It
#' errs on the long side: a search that is soon complete takes far less.
#' @param size List, from `network_size()`.
#' @param effort Number.
#' @noRd
guard_seconds <- function(size, scenario, effort = 1) {
  tuning <- guard_tuning()
  scenario$outcome <- scenario[["outcome"]] %||% outcome("pairs")
  work <- function(scenario) scenario_record(scenario)$work(size, scenario)
  # Cuts are searched for under every outcome.
  steps <- max(work(scenario), work(list()))
  attack <- search_steps + tuning$attack_evaluations * steps
  entries <- size$entries * steps / work(list())
  1e-9 * effort * min(1, sqrt(entries / tuning$small_entries)) *
    (turns_work(steps) + (2 + tuning$final_effort) * attack)
}

#' The guards that the result must not fall below: the critical set, and the
#' tops of degree, betweenness and EP
#' @param unguarded A `critical_set`.
#' @noRd
plain_guards <- function(duel, unguarded) {
  size <- network_size(duel$adjacency)
  methods <- Filter(
    function(record) record$affordable(size),
    records$method[c("degree", "betweenness", "ep")]
  )
  values <- list(seed = duel$params$seed, threads = duel$search$threads)
  orders <- lapply(methods, function(record) {
    ranking <- withCallingHandlers(
      run_method(
        record, duel$adjacency, with_defaults(values, list(record)),
        duel$scenario
      ),
      eprank_warning_noise = rlang::cnd_muffle,
      eprank_message_noise = rlang::cnd_muffle
    )
    setdiff(by_link(ranking)$order, duel$scenario$protected)
  })
  orders <- c(list(set_items(unguarded)), unname(orders))
  unique(lapply(orders, utils::head, ncol(duel$guards)))
}

#' Propose and attack guards, until the work reaches a limit or no proposal is
#' left. It returns whether it is proven that none is.
#' @param limit Number.
#' @noRd
take_turns <- function(duel, limit, progress) {
  repeat {
    done <- work_done(duel) / limit
    advance(progress, min(done, 0.99))
    duel$spent <- duel$spent + duel$tuning$turn_steps
    row <- leading_guard(duel, if (done < 1) 0 else short_level)
    if (duel$level[row] < short_level) {
      attack_again(duel, row)
      next
    }
    found <- propose_guard(duel, row)
    if (is.null(found$items) || done >= 1) {
      return(found$proven)
    }
    add_guard(duel, found$items)
  }
}

propose_guard <- function(duel, row) {
  places <- by_harm(duel)
  places <- places[meets_limit(duel$left[places], duel$kept[row])]
  found <- hitting_set(duel$attacks[places], duel$guards[row, ], duel$tuning)
  duel$spent <- duel$spent + found$steps
  found
}

#' Whether a guard keeps its figure under the final attack, which is made once
#' @param row Whole number: the guard's.
#' @noRd
stands_final <- function(duel, row) {
  before <- duel$kept[row]
  if (duel$level[row] < final_level) attack_again(duel, row)
  meets_limit(before, duel$kept[row])
}

out_of_finals <- function(duel, row) {
  exact <- duel$finals[[row]]$optimal
  most <- if (exact) duel$tuning$exact_finals else duel$tuning$finals
  sum(duel$level == final_level) >= most
}

#' The row of the best guard that has had a final attack. A plain guard is
#' attacked further for as long as it looks better.
#' @noRd
settle_leader <- function(duel) {
  repeat {
    row <- leading_guard(duel, final_level)
    if (duel$level[row] == final_level) {
      return(row)
    }
    attack_again(duel, row)
  }
}

# The search for a guard: a defender moves first, and an attacker answers.
#
# A guard can beat the best so far only if it holds a member of every known
# attack that leaves no more than the best guard keeps. So the search takes
# turns (the covering decomposition of Israeli and Wood 2002):
#
# 1. The defender proposes a hitting set of those attacks (guard-hitting.R).
# 2. Whichever guard has the best figure is attacked at its next level
#    (guard-attacks.R). Most proposals fall to the first, which only repairs
#    pooled attacks. The dearer levels are spent on a guard while it leads.
#
# That ends when there is no hitting set, or the work is spent. The leader may
# then owe its place to a search that failed against it, so it gets a final
# attack, far harder than the others. If that lowers its figure, the turns go
# on. If there is no hitting set and the final attack is exact, the guard is
# proven best: no other attack needs to be exact for that.

# The search's constants. Work is in basic steps, as for `search_steps`.
guard_tuning <- function() {
  list(
    steps = 8e9,
    least_evaluations = 2000,
    remainders = 20, repairs = 2, shortlist = 30,
    quick_effort = 0.002, short_effort = 0.08, final_effort = 2,
    start_evaluations = 100, turn_steps = 2e6,
    finals = 3, exact_finals = 100, renewal = 0.25,
    swaps = 200, branches = 5000, move_steps = 5e4
  )
}

# The levels of attack, after which comes the final one.
attack_levels <- list(
  function(duel, guard) repair_attacks(duel, guard),
  function(duel, guard) {
    search_attacks(duel, guard, duel$tuning$quick_effort, restarts = 1)
  },
  function(duel, guard) {
    search_attacks(duel, guard, duel$tuning$short_effort, restarts = 4)
  }
)
short_level <- length(attack_levels)
final_level <- short_level + 1L

#' The best `guard` found, the `attack` on it and the `unguarded` one, and
#' whether the search was `complete`: every other guard was ruled out
#' @noRd
search_guard <- function(duel) {
  tuning <- duel$tuning
  steps <- outcome_steps(duel$adjacency, duel$search$scenario)
  work <- duel$params$effort *
    max(tuning$steps, tuning$least_evaluations * steps)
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
      repeat {
        row <- leading_guard(duel, final_level)
        if (stands_final(duel, row)) break
      }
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

#' A rough time for `guard_set()` on one thread, with a few guards
#' @param size List, from `network_size()`.
#' @param effort Number.
#' @noRd
guard_seconds <- function(size, scenario, effort = 1) {
  tuning <- guard_tuning()
  steps <- scenario_record(scenario)$work(size, scenario)
  turns <- max(tuning$steps, tuning$least_evaluations * steps)
  1e-9 * effort * (turns + (1 + tuning$final_effort) * search_steps)
}

work_done <- function(duel) {
  duel$spent +
    duel$search$used * outcome_steps(duel$adjacency, duel$search$scenario)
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
      eprank_warning_noise = rlang::cnd_muffle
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
      duel$level[row] <- duel$level[row] + 1L
      attack_levels[[duel$level[row]]](duel, duel$guards[row, ])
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
  if (duel$level[row] < final_level) {
    guard <- duel$guards[row, ]
    repair_attacks(duel, guard)
    duel$finals[[row]] <- full_attack(duel, guard, duel$tuning$final_effort)
    duel$level[row] <- final_level
  }
  meets_limit(before, duel$kept[row])
}

out_of_finals <- function(duel, row) {
  exact <- duel$finals[[row]]$optimal
  most <- if (exact) duel$tuning$exact_finals else duel$tuning$finals
  sum(duel$level == final_level) >= most
}

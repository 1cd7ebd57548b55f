# A guard as users get it.

guard_version <- 1L

#' A `guard_set`
#' @param params Named list, as for `new_duel()`.
#' @param found List, from `search_guard()`.
#' @noRd
new_guard_set <- function(adjacency, scenario, params, found) {
  attack <- found$attack
  # The attack knows which of a measure and an outcome was lowered.
  params$measure <- attack$params[["measure"]]
  scenario["outcome"] <- list(attack$params[["outcome"]])
  params <- scenario_params(scenario, params)
  structure(class = "guard_set", c(
    set_members(adjacency, found$guard, scenario),
    list(
      attack = attack, unguarded = found$unguarded, left = attack$left,
      share = attack$share, optimal = attack$optimal && found$complete,
      complete = found$complete, params = params,
      ranking = new_ranking(
        adjacency, "guard", order = found$guard, params = params, fresh = FALSE
      ),
      version = guard_version
    )
  ))
}

#' Check for a guard that this release can read
#' @param guard Any object.
#' @noRd
check_guard <- function(guard, arg) {
  if (!is.list(guard) || !isTRUE(guard$version <= guard_version) ||
        !inherits(guard[["attack"]], "critical_set")) {
    abort(
      "{.arg {arg}} has been altered, or was saved by a newer eprank.",
      "ranking"
    )
  }
  guard
}

#' @rdname guard_set
#' @param x,object A `guard_set`.
#' @param n Whole number: how many guards, and members of an attack, to show.
#' @export
print.guard_set <- function(x, n = 10, ...) {
  guard <- check_guard(x, "x")
  n <- check_count(n)
  rows <- as.data.frame(guard)
  print_result(
    "guard_set", paste0(
      counted(nrow(rows), item_word(scenario_of(guard))), " to protect, ",
      if (!guard$optimal) "not ", "proven best"
    ),
    describe_settings(guard, c("guards", "budget", "measure", "seed")),
    rows = utils::head(rows, n), count = nrow(rows),
    after = strwrap(exdent = 2, c(
      paste0(
        guarded_title(guard), ": ", format_amount(guard$attack$change$left[1]),
        " in the intact network."
      ),
      describe_worst_attack(guard$unguarded, "With no guard", n),
      describe_worst_attack(guard$attack, "With this guard", n),
      describe_proof(guard)
    ))
  )
  invisible(x)
}

#' What a guard keeps, as on an axis
#' @param guard A `guard_set`.
#' @noRd
guarded_title <- function(guard) {
  scenario <- scenario_of(guard)
  outcome_heading(scenario$outcome %||% outcome(guard$params$measure), scenario)
}

#' A sentence on what an attack leaves, and what it removes
#' @param set A `critical_set`.
#' @param opening String.
#' @param n Number: how many members to name.
#' @noRd
describe_worst_attack <- function(set, opening, n) {
  items <- set_items(set)
  named <- item_labels(by_link(set$ranking), utils::head(items, n), Inf)
  removed <- if (length(items)) {
    counted(length(items), item_word(scenario_of(set)))
  }
  paste0(
    opening, ", the worst attack ", if (!set$optimal) "found ", "leaves ",
    describe_kept(set), ". It removes ", removed %||% "nothing",
    if (length(named)) ": ", toString(named),
    if (length(named) && length(items) > n) " and others", "."
  )
}

#' What an attack leaves, with its share if there is one
#' @inheritParams describe_worst_attack
#' @noRd
describe_kept <- function(set) {
  paste0(
    format_amount(set$left),
    if (!is.na(set$share)) sprintf(" (%.3g%%)", 100 * set$share)
  )
}

#' Sentences on what is proven, and what is not
#' @inheritParams guarded_title
#' @noRd
describe_proof <- function(guard) {
  no_gain <- guard$params$guards > 0 &&
    meets_limit(guard$left, guard$unguarded$left)
  c(
    if (no_gain) "This guard gains nothing against the worst attack.",
    if (guard$optimal) {
      "No other guard of this size does better."
    } else if (guard$attack$optimal) {
      "No attack on this guard does more harm, but a better guard may exist."
    } else if (guard$complete) {
      "A better attack may exist, which would leave less. If none does, no other
       guard of this size does better."
    } else {
      "A better attack may exist, which would leave less. So may a better
       guard."
    }
  )
}

#' @rdname guard_set
#' @export
summary.guard_set <- function(object, ...) {
  guard <- check_guard(object, "object")
  data.frame(
    guards = nrow(as.data.frame(guard)), budget = guard$params$budget,
    intact = guard$attack$change$left[1], left = guard$left,
    share = guard$share, unguarded_left = guard$unguarded$left,
    unguarded_share = guard$unguarded$share, optimal = guard$optimal
  )
}

#' @rdname guard_set
#' @param row.names,optional Not used.
#' @export
as.data.frame.guard_set <- function(x,
                                    row.names = NULL, # nolint: object_name.
                                    optional = FALSE, ...) {
  guard <- check_guard(x, "x")
  rows <- guard[["links"]] %||% data.frame(node = unname(guard$nodes))
  rows$name <- names(guard[["nodes"]])
  row.names(rows) <- row.names
  rows
}

#' @exportS3Method tibble::as_tibble
as_tibble.guard_set <- function(x, ...) { # nolint: object_name.
  tibble::as_tibble(as.data.frame(x), ...)
}

#' @rdname guard_set
#' @export
autoplot.guard_set <- function(object, ...) {
  check_dots(...)
  guard <- check_guard(object, "object")
  figures <- summary(guard)
  states <- c(
    "Intact", "Attacked,\nno guard",
    paste0("Attacked,\n", counted(figures$guards, "guard"))
  )
  rows <- data.frame(
    state = factor(states, states),
    left = c(figures$intact, figures$unguarded_left, figures$left),
    label = c(
      format_amount(figures$intact), describe_kept(guard$unguarded),
      describe_kept(guard$attack)
    )
  )
  ggplot2::ggplot(rows, ggplot2::aes(.data$state, .data$left)) +
    ggplot2::geom_col(fill = c("grey60", piece_colours(2:1)), width = 0.6) +
    ggplot2::geom_text(
      ggplot2::aes(label = .data$label), vjust = -0.5, size = 2.4
    ) +
    ggplot2::scale_y_continuous(expand = ggplot2::expansion(c(0.02, 0.12))) +
    ggplot2::labs(x = NULL, y = guarded_title(guard)) +
    plot_caption(scenario_of(guard), c(
      paste0(
        "The worst attack ", if (!guard$attack$optimal) "found ",
        "within a budget of ", format_amount(figures$budget), "."
      ),
      if (!guard$attack$optimal) "A better attack may exist."
    )) +
    plot_theme()
}

#' @rdname guard_set
#' @export
plot.guard_set <- function(x, ...) draw_plot(x, ...)

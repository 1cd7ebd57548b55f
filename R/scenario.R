#' Protected nodes: the scenario of an analysis
#'
#' A scenario says what can be attacked. Give `protected` once, to the function
#' that ranks or compares, and everything that follows uses it.
#'
#' | Given to | What it does |
#' |---|---|
#' | A ranker | Protected nodes stay in the network throughout, and rank last |
#' | A measure | An attack on one spends its step and removes nothing |
#' | A comparison or study | Every method and the baseline does both |
#'
#' A ranking keeps its scenario, in `params` and in its table. A measure,
#' comparison or plot that is not given `protected` takes the ranking's own, and
#' `protected = NULL` means none. Protected nodes are left out of [top_nodes()],
#' of plots of the top nodes, and of [kendall_tau()].
#'
#' Protection is from removal alone. [pinning_rank()] may pin any node, and
#' pinning efficiency takes any order as it stands.
#'
#' @section Comparing rankings:
#' A comparison or study measures everything under one scenario: the one that
#' you give, or else that of the rankings that you give. If they were made with
#' different nodes protected, it protects none.
#'
#' Method names, scores, orders and functions are ranked under that scenario, so
#' the protected nodes come last. A [node_ranking] is measured as it stands. If
#' it was made under another scenario, a condition says so: a message of class
#' `eprank_message_scenario` if you gave `protected`, and otherwise a warning of
#' class `eprank_warning_scenario`.
#'
#' @name scenario
#' @examples
#' g <- igraph::make_graph("Zachary")
#' attack <- attack_rank(g, protected = c(1, 34), seed = 1)
#' robustness(g, attack)
#' robustness(g, attack, protected = NULL)
#' compare_rankings(g, c("attack", "degree"), protected = c(1, 34), seed = 1)
NULL

# Each part has its value for `none`, and functions that `resolve` what a user
# gives, turn that back into an `argument`, `move` it to other vertex indices,
# and `describe` it. A result keeps its parts, by name, in its `params`.
scenario_parts <- list(
  protected = list(
    none = integer(),
    resolve = function(x, adjacency) resolve_protected(x, adjacency),
    argument = function(x, adjacency) {
      replace(logical(adjacency$nodes), x, TRUE)
    },
    move = function(x, index) sort(index[x]),
    describe = function(x) paste(format_count(length(x)), "protected")
  )
)

#' The parts of a scenario that the calling function was given
#' @param env Environment: that function's frame.
#' @noRd
given_parts <- function(env = parent.frame()) {
  parts <- intersect(names(scenario_parts), names(env))
  left_out <- vapply(parts, function(x) eval(call("missing", x), env), NA)
  mget(parts[!left_out], env)
}

#' A scenario: each part as given, or else as some rankings have it, or none
#' @param rankings List of `node_ranking`s in the adjacency's vertex order.
#' @noRd
resolve_scenario <- function(given, adjacency, rankings = list()) {
  scenario <- Map(function(part, name) {
    if (name %in% names(given)) {
      return(part$resolve(given[[name]], adjacency))
    }
    own <- unique(lapply(rankings, function(x) scenario_of(x)[[name]]))
    own <- own[!vapply(own, identical, NA, part$none)]
    if (length(own) == 1) own[[1]] else part$none
  }, scenario_parts, names(scenario_parts))
  structure(scenario, given = length(given) > 0)
}

#' The scenario under which a result was made
#' @param result A list with `params`, such as a ranking or a comparison.
#' @noRd
scenario_of <- function(result) {
  Map(
    function(part, name) result$params[[name]] %||% part$none,
    scenario_parts, names(scenario_parts)
  )
}

#' A result's `params`, with the parts of a scenario that differ from none
#' @param params Named list.
#' @noRd
scenario_params <- function(scenario, params = list()) {
  for (name in names(scenario)) {
    if (!identical(scenario[[name]], scenario_parts[[name]]$none)) {
      params[[name]] <- scenario[[name]]
    }
  }
  params
}

# Every part in a form that the exported functions take without doubt.
scenario_arguments <- function(scenario, adjacency) {
  Map(
    function(x, part) part$argument(x, adjacency),
    scenario, scenario_parts[names(scenario)]
  )
}

# A few words on each part that differs from none.
describe_scenario <- function(scenario) {
  parts <- scenario_params(scenario)
  unname(vapply(
    names(parts), function(name) scenario_parts[[name]]$describe(parts[[name]]),
    ""
  ))
}

#' The labels of the rankings that were made under another scenario
#' @param rankings Named list of `node_ranking`s.
#' @noRd
made_otherwise <- function(rankings, scenario) {
  alike <- vapply(rankings, function(ranking) {
    identical(scenario_of(ranking), scenario[names(scenario_parts)])
  }, NA)
  names(rankings)[!alike]
}

#' Say if some rankings are measured under a scenario that is not their own
#' @inheritParams made_otherwise
#' @noRd
report_other_scenarios <- function(rankings, scenario) {
  others <- made_otherwise(rankings, scenario)
  if (length(others)) {
    signal <- if (isTRUE(attr(scenario, "given"))) inform else warn
    signal(c(
      "{.val {others}} {?was/were} ranked under another scenario.",
      i = "Every ranking is measured as it stands, with
           {c(describe_scenario(scenario), 'no node protected')[1]}. Attacks on
           protected nodes remove nothing.",
      i = "For like with like, give them all the same {.arg protected}."
    ), "scenario", methods = others)
  }
}

#' An order with the protected nodes last, or without them if it stops short
#' @param order Integer vector of vertex indices.
#' @param protected Integer vector of vertex indices, or `NULL`.
#' @param nodes Whole number.
#' @noRd
protected_last <- function(order, protected, nodes) {
  if (length(protected) == 0) {
    return(order)
  }
  pad_order(order[!order %in% protected], protected, nodes)
}

#' An order, completed if it lacks only protected nodes, whose place is moot
#' @inheritParams protected_last
#' @noRd
pad_order <- function(order, protected, nodes) {
  if (length(order) == nodes) {
    return(order)
  }
  padded <- union(order, protected)
  if (length(padded) == nodes) padded else order
}

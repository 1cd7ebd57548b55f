#' The scenario: what is attacked, at what cost, and what is at stake
#'
#' Give these once, to the function that ranks or compares, and everything that
#' follows uses them.
#'
#' | Part | Says | By default |
#' |---|---|---|
#' | `of` | Whether `"nodes"` or `"links"` are removed | Nodes |
#' | `protected` | Which of them cannot be removed | None |
#' | `cost` | What each takes to remove, or to guard | 1 |
#' | `value` | What each node is worth, such as its people or load | 1 |
#'
#' A ranker keeps what is protected throughout, and ranks it last. In a measure,
#' an attack on it spends its step and its cost, and removes nothing. With costs
#' and values, [robustness()] is the sum over the attacks of their cost times
#' the value of the most valuable cluster afterwards, over the total cost times
#' the total value. With costs alone, that is the measure of FINDER (Fan, Zeng,
#' Sun and Liu 2020).
#'
#' A cost or value is a numeric vector in the graph's order, a named vector, or
#' the name of an attribute; see `attributes` in [read_network()]. Costs are
#' above 0, and values 0 or more. Repeated links are one link: their costs add,
#' and it is protected if any of them is. Links are given as an edge sequence,
#' edge indices, a logical vector, a table of their ends, or names: the
#' attribute `name`, or the two ends as in `"a|b"`.
#'
#' A ranking keeps its scenario, in `params` and in its table. A measure,
#' comparison or plot that is not given a part takes the ranking's own, and an
#' explicit `NULL` means none. Protected nodes are left out of [top_nodes()],
#' of plots of the top nodes, and of [kendall_tau()].
#'
#' The scenario is about removal alone. [pinning_rank()] and [seeding_rank()]
#' may take any node. The measures of pinning and spreading take any order as it
#' stands, and count every node as 1.
#'
#' @section Comparing rankings:
#' A comparison or study measures everything under one scenario: the one that
#' you give, or else that of the rankings that you give. If they disagree on a
#' part, it takes none. Nodes and links cannot be compared with each other.
#'
#' Method names, scores, orders and functions are ranked under that scenario, so
#' the protected nodes come last. A [node_ranking] is measured as it stands. If
#' it was made under another scenario, a condition says so: a message of class
#' `eprank_message_scenario` if you gave the scenario, and otherwise a warning
#' of class `eprank_warning_scenario`.
#'
#' @name scenario
#' @examples
#' g <- igraph::make_graph("Zachary")
#' attack <- attack_rank(g, protected = c(1, 34), seed = 1)
#' robustness(g, attack)
#' robustness(g, attack, protected = NULL)
#' compare_rankings(g, c("attack", "degree"), protected = c(1, 34), seed = 1)
#'
#' # Hubs are dear to remove, and every tie has a weight.
#' summary(attack_curve(g, attack_rank(g, cost = igraph::degree(g), seed = 1)))
#' igraph::E(g)$strength <- 1 + seq_len(78) %% 3
#' attack_rank(g, of = "links", cost = "strength", seed = 1)
NULL

# Each part has its value for `none`, and functions that `resolve` what a user
# gives and `describe` it. One that goes by `items` (the nodes or the links) or
# by nodes can `move` to other indices. A result keeps its parts in its
# `params`.
scenario_parts <- list(
  of = list(
    none = "nodes", describe = function(x) "links attacked",
    resolve = function(x, adjacency, of) {
      check_choice(x, c("nodes", "links"), "of")
    },
    move = function(x, items, nodes) x
  ),
  protected = list(
    none = integer(),
    describe = function(x) paste(format_count(length(x)), "protected"),
    resolve = function(x, adjacency, of) {
      resolve_set(x, items_of(adjacency, of), "protected")
    },
    move = function(x, items, nodes) sort(items[x])
  ),
  cost = list(
    none = NULL, describe = function(x) "with costs",
    resolve = function(x, adjacency, of) {
      resolve_amounts(x, adjacency, of, "cost", zero = FALSE)
    },
    move = function(x, items, nodes) x[order(items)]
  ),
  value = list(
    none = NULL, describe = function(x) "with values",
    resolve = function(x, adjacency, of) {
      resolve_amounts(x, adjacency, "nodes", "value", zero = TRUE)
    },
    move = function(x, items, nodes) x[order(nodes)]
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
  scenario <- list()
  for (name in names(scenario_parts)) {
    part <- scenario_parts[[name]]
    x <- given[[name]]
    scenario[name] <- list(if (inherits(x, "eprank_resolved")) {
      unclass(x)
    } else if (!is.null(x)) {
      part$resolve(x, adjacency, scenario[["of"]])
    } else if (name %in% names(given)) {
      part$none
    } else {
      own_part(name, rankings)
    })
    if (name == "of") check_same_items(rankings, scenario[["of"]])
  }
  structure(scenario, explicit = length(given) > 0)
}

#' The one value other than none that some rankings have for a part, else none
#' @param name String.
#' @inheritParams resolve_scenario
#' @noRd
own_part <- function(name, rankings) {
  none <- scenario_parts[[name]]$none
  own <- lapply(rankings, function(x) scenario_of(x)[[name]])
  own <- own[!vapply(own, identical, NA, none)]
  if (any(vapply(own, anyNA, NA))) {
    abort(c(
      "The ranking was made with a {.arg {name}}, but its table does not hold
       all of it.",
      i = "Give {.arg {name}} again, or {.code {name} = NULL} for none."
    ), "ranking")
  }
  agree <- length(own) && all(vapply(own, same_part, NA, own[[1]]))
  if (agree) own[[1]] else none
}

#' Whether two values of a part are the same, to the digits that a file keeps
#' @param x,y Vectors, or `NULL`.
#' @noRd
same_part <- function(x, y) {
  identical(x, y) || (is.double(x) && length(x) == length(y) &&
                        isTRUE(all(abs(x - y) <= 1e-12 * x)))
}

#' Refuse rankings of nodes where links are attacked, and the reverse
#' @param of String.
#' @inheritParams resolve_scenario
#' @noRd
check_same_items <- function(rankings, of) {
  others <- setdiff(vapply(rankings, function(x) scenario_of(x)$of, ""), of)
  if (length(others)) {
    abort(c(
      "A ranking of {others} cannot be used where {of} are ranked.",
      i = "Give every ranking the same {.arg of}."
    ), "ranking")
  }
}

#' A scenario, or some of its parts, as the compiled code takes it
#' @param relative Logical: whether only the ratios of the amounts matter.
#' @noRd
compiled_scenario <- function(scenario, relative = FALSE) {
  amounts <- lapply(list(scenario[["cost"]], scenario[["value"]]), function(x) {
    if (relative) canonical_amounts(as.vector(x)) else as.vector(x)
  })
  links <- identical(as.vector(scenario[["of"]]), "links")
  c(list(as.integer(links), as.integer(scenario[["protected"]])), amounts)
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

# Every part, marked so that an exported function takes it as it is.
scenario_arguments <- function(scenario) {
  lapply(scenario, function(x) {
    if (!is.null(x)) structure(x, class = "eprank_resolved")
  })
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
    all(unlist(Map(same_part, scenario_of(ranking), scenario)))
  }, NA)
  names(rankings)[!alike]
}

#' Say if some rankings are measured under a scenario that is not their own
#' @inheritParams made_otherwise
#' @noRd
report_other_scenarios <- function(rankings, scenario) {
  others <- made_otherwise(rankings, scenario)
  parts <- describe_scenario(scenario)
  if (length(parts) == 0) parts <- "the plain one"
  if (length(others)) {
    signal <- if (isTRUE(attr(scenario, "explicit"))) inform else warn
    signal(c(
      "{.val {others}} {?was/were} ranked under another scenario.",
      i = "Every ranking is measured as it stands, under one scenario:
           {parts}.",
      i = "For like with like, rank them all under that one."
    ), "scenario", methods = others)
  }
}

#' An order with what is protected last, or without them if it stops short
#' @param order,protected Integer vectors of items; the latter may be `NULL`.
#' @param count Whole number: how many items there are.
#' @noRd
protected_last <- function(order, protected, count) {
  if (length(protected) == 0) {
    return(order)
  }
  pad_order(order[!order %in% protected], protected, count)
}

#' An order, completed if it lacks only what is protected, whose place is moot
#' @inheritParams protected_last
#' @noRd
pad_order <- function(order, protected, count) {
  if (length(order) == count) {
    return(order)
  }
  padded <- union(order, protected)
  if (length(padded) == count) padded else order
}

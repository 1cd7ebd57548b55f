#' The scenario: what is attacked, at what cost, and what is at stake
#'
#' Give these once, to the function that ranks or compares, and everything that
#' follows uses them.
#'
#' | Part | Says | By default |
#' |---|---|---|
#' | `of` | Whether `"nodes"` or `"links"` are removed | Nodes |
#' | `protected` | Which of them cannot be removed | None |
#' | `cost` | What each takes to remove | 1 |
#' | `value` | What each node is worth, such as its people or load | 1 |
#' | `outcome` | What is at stake; see [outcome()] | The largest cluster |
#' | `probability` | For spreading: the chance that a link passes it on | |
#'
#' Protected nodes rank last. If a ranking reaches one, that attack fails: it
#' counts as a step and its cost is spent, but the node stays. With costs
#' and values, [robustness()] is the sum over the attacks of their cost times
#' the value of the most valuable cluster afterwards, over the total cost times
#' the total value. With costs alone, that is the measure of FINDER (Fan, Zeng,
#' Sun and Liu 2020).
#'
#' A cost or value is a numeric vector in the graph's order, a named vector, or
#' the name of an attribute; see `attributes` in [read_network()]. It may also
#' be a function of the graph, and so may `protected`, so that one scenario
#' serves a list of networks: `cost = igraph::degree`. Costs are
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
#' All but the probability are about removal. [pinning_rank()] and
#' [seeding_rank()] may take any node. The measures of pinning and spreading
#' take any order as it stands, and count every node as 1.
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

#' The parts of a scenario that the calling function was given
#' @param env Environment: that function's frame. Its dots may hold some.
#' @noRd
given_parts <- function(env = parent.frame()) {
  force(env)
  parts <- intersect(names(scenario_parts), names(env))
  left_out <- vapply(parts, function(x) eval(call("missing", x), env), NA)
  dots <- if ("..." %in% names(env)) eval(str2lang("list(...)"), env)
  dots <- Filter(length, dots)
  c(mget(parts[!left_out], env), dots[names(dots) %in% names(scenario_parts)])
}

#' A scenario: each part as given, or else as some rankings have it, or none
#'
#' It also says what was dropped from the graph, now that it is known whether
#' the weights have a use.
#' @param rankings List of rankings in the adjacency's vertex order.
#' @param parts Character vector: the parts that are needed.
#' @param weights List: any other amounts for each link that will be used.
#' @noRd
resolve_scenario <- function(given, adjacency, rankings = list(),
                             parts = removal_parts, weights = list()) {
  scenario <- list()
  for (name in intersect(names(scenario_parts), parts)) {
    part <- scenario_parts[[name]]
    x <- given[[name]]
    x <- if (inherits(x, "eprank_resolved")) {
      part$fit(x[[1]], adjacency)
    } else if (!is.null(x)) {
      part$resolve(x, adjacency, scenario)
    } else if (!name %in% names(given)) {
      own_part(name, rankings, adjacency)
    }
    scenario[name] <- list(x %||% part$default(adjacency))
    if (name == "of") check_same_items(rankings, scenario[["of"]])
  }
  idle <- out_of_play(scenario)
  if (length(idle)) scenario$protected <- sort(union(scenario$protected, idle))
  report_dropped_once(
    adjacency, c(link_amounts(given, scenario), weights),
    has_spreading(scenario)
  )
  structure(scenario, explicit = any(names(given) %in% removal_parts))
}

# The amounts for each link that a scenario has, as they were given; `NULL` for
# one that came with a ranking.
link_amounts <- function(given, scenario) {
  given["outcome"] <- list(scenario$outcome[["length_from"]])
  parts <- set_parts(scenario)
  used <- Map(
    function(part, x) part$by_link(x, scenario), scenario_parts[names(parts)],
    parts
  )
  unname(given[names(parts)[as.logical(used)]])
}

#' The one value other than none that some rankings have for a part, or `NULL`
#' @param name String.
#' @inheritParams resolve_scenario
#' @noRd
own_part <- function(name, rankings, adjacency) {
  part <- scenario_parts[[name]]
  own <- lapply(rankings, function(ranking) {
    own <- scenario_of(ranking, union(removal_parts, name))
    set_parts(as_chosen(own))[[name]]
  })
  own <- lapply(Filter(length, own), part$fit, adjacency)
  if (any(vapply(own, anyNA, NA))) {
    abort(c(
      "The ranking was made with {.arg {name}}, but does not hold all of it
       for this network.",
      i = "Give {.arg {name}} again, or {.code {name} = NULL} for none."
    ), "ranking")
  }
  agree <- all(vapply(own, function(x) same_part(x, own[[1]]), NA))
  if (!agree && length(part$disagree)) abort(part$disagree)
  if (agree && length(own)) own[[1]]
}

#' Whether two values of a part are the same, to the digits that a file keeps
#' @param x,y Vectors, lists of them, or `NULL`.
#' @noRd
same_part <- function(x, y) {
  if (is.list(x) && is.list(y)) {
    # Where a part came from makes no difference to it.
    fields <- union(names(x), names(y))
    fields <- fields[!endsWith(fields, "_from")]
    return(all(vapply(fields, function(at) same_part(x[[at]], y[[at]]), NA)))
  }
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
    if (relative) canonical_amounts(x) else x
  })
  links <- identical(scenario[["of"]], "links")
  c(list(as.integer(links), as.integer(scenario[["protected"]])), amounts)
}

#' The scenario under which a result was made
#' @param result A list with `params`, such as a ranking or a comparison.
#' @inheritParams resolve_scenario
#' @noRd
scenario_of <- function(result, parts = removal_parts) {
  Map(
    function(part, name) part$fetch(name, result) %||% part$none,
    scenario_parts[parts], parts
  )
}

# A scenario in which only what the user chose counts as protected.
as_chosen <- function(scenario) {
  if (length(scenario[["protected"]])) {
    scenario$protected <- chosen_protected(scenario)
  }
  scenario
}

# The parts of a scenario that differ from none.
set_parts <- function(scenario) {
  none <- lapply(scenario_parts[names(scenario)], `[[`, "none")
  scenario[!as.logical(Map(identical, scenario, none))]
}

#' A result's `params`, with the parts of a scenario that differ from none
#' @param params Named list.
#' @noRd
scenario_params <- function(scenario, params = list()) {
  for (name in names(set_parts(scenario))) {
    stored <- scenario_parts[[name]]$store(name, scenario[[name]])
    params[names(stored)] <- stored
  }
  params
}

# Every part, marked so that an exported function takes it as it is.
scenario_arguments <- function(scenario) {
  lapply(scenario, function(x) structure(list(x), class = "eprank_resolved"))
}

#' A few words on each of some parts that differs from none
#' @inheritParams resolve_scenario
#' @noRd
describe_scenario <- function(scenario, parts = removal_parts) {
  parts <- set_parts(as_chosen(scenario)[names(scenario) %in% parts])
  as.character(Map(
    function(part, x) part$describe(x, scenario), scenario_parts[names(parts)],
    parts
  ))
}

#' The labels of the rankings that were made under another scenario
#' @param rankings Named list of `node_ranking`s.
#' @noRd
made_otherwise <- function(rankings, scenario) {
  # The default outcome may have been named, and a table only has a name.
  plain <- function(scenario) {
    if (is.list(scenario$outcome) && is_largest(scenario)) {
      scenario["outcome"] <- list(NULL)
    }
    scenario[removal_parts]
  }
  alike <- vapply(rankings, function(ranking) {
    own <- scenario_of(ranking)
    if (identical(own$outcome, NA)) own["outcome"] <- scenario["outcome"]
    all(unlist(Map(same_part, plain(own), plain(scenario))))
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

#' The scenario: what can be lost, at what cost, and what is at stake
#'
#' A scenario is the set of arguments that turn a general question into your
#' own. Give them to a function that ranks or searches, such as [attack_rank()]
#' or [critical_set()]. The result remembers them, so you need not repeat them
#' when you measure or draw it.
#'
#' | Argument | What it says | If left out |
#' |---|---|---|
#' | `of` | Whether `"nodes"` or `"links"` are removed | Nodes |
#' | `protected` | Which of them cannot be removed | Any can be |
#' | `cost` | What each one takes to remove, such as money or doses | 1 each |
#' | `value` | What each node is worth, such as its people or load | 1 each |
#' | `outcome` | How damage is measured; see [outcome()] | By connection |
#' | `directed` | Whether links go one way only | Every link is two-way |
#'
#' @section Costs and values:
#' Give one number for each node (or, for the cost of links, each edge) in any
#' of these ways:
#' * the name of an attribute, as in `value = "load"`. To keep a file's columns
#'   as attributes, use `read_network(attributes = TRUE)`;
#' * a numeric vector, in the graph's order or with names;
#' * a function of the graph, as in `cost = igraph::degree`. One function can
#'   serve a whole list of networks.
#'
#' Costs must be above 0, and values 0 or more. An attribute called `weight` is
#' never taken for a cost or a value unless you name it.
#'
#' A cluster is a set of nodes that can still reach each other. With values, its
#' size is the sum of its nodes' values instead of their number.
#'
#' [robustness()] is the share that is left in the largest cluster, averaged
#' over all the steps of an attack. With costs that average is weighted: a step
#' that costs 3 counts three times as much as one that costs 1. That is the
#' measure of FINDER (Fan, Zeng, Sun and Liu 2020).
#'
#' @section Protection:
#' Give protected nodes as names, indices, a logical vector, a vertex sequence
#' or a function of the graph. They come last in a ranking, and they are left
#' out of [top_nodes()], of plots of the top nodes, and of [kendall_tau()].
#'
#' A ranking that was made without that protection may list a protected node
#' early. That attack then fails: it counts as a step and its cost is spent, but
#' the node stays. To choose which nodes to protect, use [guard_set()].
#'
#' @section Links:
#' With `of = "links"`, `protected` and `cost` describe links, while `value`
#' still describes nodes. Give links as an edge sequence, edge indices, a
#' logical vector, a table of their two ends, or names. A link's name is its
#' attribute `name`, or its two ends as in `"a|b"`.
#'
#' Several links between the same two nodes count as one, and are removed
#' together. Their costs are added up, and the link is protected if any of them
#' is.
#'
#' @section Direction:
#' With `directed = TRUE`, a link can be followed only from its first node to
#' its second: along the arcs of a directed igraph, from a table's first column
#' to its second, or from a matrix's row to its column. The arcs from A to B and
#' from B to A are then two links, each with its own cost. A cluster becomes a
#' strongly connected component, in which every node can reach every other.
#' [outcome()] says what each of the other outcomes means with direction.
#'
#' Without it, direction is dropped and a message says so. Give
#' `directed = FALSE` to confirm that and silence the message. [ep_rank()] and
#' [pinning_rank()] have no meaning with direction, and refuse it.
#'
#' @section What a result remembers:
#' A ranking keeps its scenario in its `params` and in its table. For example,
#' after `attack <- attack_rank(g, protected = 1)`, `robustness(g, attack)` also
#' protects node 1. To measure the same order without that protection, give
#' `protected = NULL`. A ranking for spreading remembers its `probability` in
#' the same way.
#'
#' Protection, costs and values are about removal. They play no part in choosing
#' the nodes from which to steer a network ([pinning_rank()]) or to start a
#' spread ([seeding_rank()]), or in measuring how well that works.
#'
#' @section Comparing rankings:
#' A comparison measures all of its rankings under one scenario. It uses what
#' you give it. For an argument that you leave out, it uses what the rankings
#' were made with. If they disagree on it, that one argument takes its default:
#' two rankings made with different costs are compared with no costs. A ranking
#' of nodes cannot be compared with a ranking of links.
#'
#' If you give a method's name, scores, an order or a function, the comparison
#' makes that ranking itself, with the protected nodes last. If you give a
#' finished [node_ranking], its order is not changed. You are told if it was
#' made under another scenario: by a message if you gave any of the arguments
#' above, and otherwise by a warning. Their classes are
#' `eprank_message_scenario` and `eprank_warning_scenario`.
#'
#' @name scenario
#' @examples
#' g <- igraph::make_graph("Zachary")
#' attack <- attack_rank(g, protected = c(1, 34), seed = 1)
#' robustness(g, attack)
#' robustness(g, attack, protected = NULL)
#' compare_rankings(g, c("attack", "degree"), protected = c(1, 34), seed = 1)
#'
#' # Hubs cost more to remove, and so do strong ties.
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
  scenario <- share_probability(scenario, given, adjacency)
  idle <- c(out_of_play(scenario), spared_nodes(scenario))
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
  from <- scenario$outcome[c("length_from", "probability_from")]
  given["outcome"] <- list(unlist(from, use.names = FALSE))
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

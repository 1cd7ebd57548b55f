#' Your field's own measure of damage
#'
#' By default, eprank asks only whether nodes are still connected. An outcome
#' replaces that with what matters to you, such as travel time, the load that is
#' supplied, or the species that survive. Give it as `outcome` to
#' [attack_rank()], [critical_set()], [centrality_rank()], [robustness()], a
#' comparison or a study. It is part of the [scenario], so a result remembers
#' it. An outcome that needs no options can be given by name alone.
#'
#' @section Outcomes:
#' Each node counts by its `value`, which is 1 unless you give one.
#'
#' * `"largest"`: the value of the most valuable cluster. This is the default.
#' * `"pairs"`: the pairs of nodes that are in one cluster, each weighted by the
#'   product of their values. With `within`, only pairs that are at most that
#'   far apart count, in links or by `length`.
#' * `"efficiency"`: the mean of 1 / distance over all pairs of nodes, weighted
#'   in the same way (Latora and Marchiori 2001). Distance is in links, or by
#'   `length`. Its curve also has the `mean_distance` of the pairs that are
#'   still connected.
#' * `"supplied"`: the value of the nodes that a path from a surviving source
#'   reaches, those sources included. `sources` are generators, reservoirs or
#'   depots. They can be removed too, unless they are `protected`.
#' * `"coextinction"`: in a two-mode network, the value of the nodes of the
#'   other kind that still have a partner. `primary` is the kind that is
#'   removed. For plants that lose their pollinators, it is the pollinators. The
#'   curve and R run over those nodes alone, and the others rank last, as
#'   if they were protected. A node with no partner at the start is not counted.
#' * `"natural_connectivity"`: the log of the mean of exp(eigenvalue), over the
#'   adjacency matrix of the nodes that are left, and 0 when none are (Wu et al.
#'   2010). Values play no part. It can rise when a poorly linked node goes.
#'   Each step needs all the eigenvalues, so it suits a few hundred nodes, and
#'   refuses more than 5,000.
#' * `"outbreak"`: the mean value of the nodes that an infection reaches, when
#'   each link passes it on with some `probability`. It starts from all the
#'   `sources` together, which count as infected and cannot be removed, or else
#'   from one node drawn evenly. Here removal is the defence: a node is
#'   vaccinated, or a contact is stopped. A simulated figure has a standard
#'   error, `se`.
#' * A function of an igraph that returns one number, which an attack should
#'   lower. It gets what is left of your graph, with its attributes and repeated
#'   links. If it has no answer for a graph with no nodes, that counts as 0. It
#'   is called thousands of times in a search, so it suits networks of up to a
#'   few hundred nodes.
#'
#' @section Whom to vaccinate:
#' In an `"outbreak"`, each case has one chance to infect each of its
#' neighbours. That is the SIR model with a fixed infectious period, and the
#' independent cascade. A vaccine is taken to be perfect, and to be given before
#' the outbreak starts. If the random start is immune, there are no cases.
#'
#' * [critical_set()] says whom to immunise with a `budget` of doses, or with
#'   `of = "links"` which contacts to cut. Give as `protected` those who cannot
#'   be vaccinated, and as `value` how much each person's illness counts.
#' * [attack_rank()] gives an order of priority, for when the number of doses is
#'   not known.
#' * `centrality_rank(graph, "damage")` gives the cases that one dose prevents,
#'   if nobody else is immune.
#' * [compare_rankings()] shows a set beside other ways to choose.
#'
#' The figures that are reported come from other simulations than those that
#' made the choice, so luck does not flatter them. For the same reason, a set
#' for a `target` can be reported as just above it. A set that was chosen by
#' simulation is never called `optimal`, and its field `sampled` is `TRUE`. If
#' no more than about 16 links have a probability between 0 and 1, nothing is
#' simulated: every way in which they can pass the infection on is counted, and
#' `se` is 0.
#'
#' @section Direction:
#' Every link is two-way unless you give `directed = TRUE` along with the
#' outcome. A path must then follow the arcs. The two arcs between a pair of
#' nodes are then removed separately, and each has its own cost and length.
#'
#' * `"largest"` is the most valuable strongly connected component: a set of
#'   nodes that can all reach each other. In a network with no cycle, as many
#'   food webs are, each is a single node, so choose another outcome.
#' * `"pairs"` counts ordered pairs, in which the first node reaches the second.
#'   The chain A -> B -> C has three: A to B, B to C and A to C. Two nodes that
#'   reach each other make two, so a network whose arcs all go both ways has
#'   twice as many as its two-way form, and the same shares. `within` limits the
#'   distance from the first node to the second.
#' * `"efficiency"` and its `mean_distance` are means over ordered pairs, so the
#'   way there and the way back each count.
#' * `"supplied"` flows along the arcs. `sources` default to the nodes with no
#'   arc coming in, loops aside. In a food web whose arcs run from prey to
#'   predator, those are the basal species. A species that they no longer reach
#'   is a secondary extinction, and the top of [attack_rank()] holds the
#'   keystone species.
#' * `"outbreak"` spreads along the arcs.
#' * Your own function gets a directed igraph.
#' * `"coextinction"` and `"natural_connectivity"` have no meaning with
#'   direction, and give an error.
#'
#' @section What is reported:
#' `left` is the outcome in its own unit, and `share` is that over the intact
#' network's. For `"largest"` alone, it is a share of all nodes or value.
#' [robustness()] is the mean `share` after each removal, weighted by its cost.
#' Damage is the fall in the outcome when one node or link alone is removed.
#'
#' Efficiency is always divided by the pairs of the intact network, and a pair
#' that is cut off or has lost a node adds 0. Functions that take the efficiency
#' of the remaining graph, such as [igraph::global_efficiency()], divide by the
#' pairs that are left, so theirs is higher and can rise under attack.
#'
#' For the same order, the co-extinction curve is that of the bipartite
#' package's `second.extinct()`, until one species of the other kind is left.
#' bipartite then ends the curve, and counts that species as lost. Our R is the
#' mean share after each of the n removals. Its `robustness()` integrates a
#' spline through the shares from 1 / n to 1, and so is lower by about 1 / (2
#' n), and by what that last species adds.
#'
#' @section Large networks:
#' A curve of efficiency, of the pairs `within` a distance or of ordered pairs
#' is exact, unless that would take more than about a minute on one thread. It
#' is then estimated from a sample of the nodes, and `se` is the standard error
#' of `left`. Their damage is never sampled. It and the searches stop at once,
#' with an error of class `eprank_error_limit`, if they would take more than
#' about an hour. `options(eprank.exact_seconds = 60)` scales both limits.
#'
#' @section Searches:
#' [attack_rank()] and [critical_set()] try every case where that takes a few
#' seconds, and a set is then called `optimal`. Otherwise they are heuristics,
#' which start from degree, damage and the attack on the largest cluster. On a
#' network of thousands of nodes, sets for supply can differ much from seed to
#' seed, so try a few.
#'
#' @param name String: one of the outcomes below. Or a function.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param length `NULL`, or the length of each link, such as its minutes or
#'   kilometres: numbers above 0, the name of an attribute, or a function of the
#'   graph that gives them. Of repeated links, the shortest counts. If a strong
#'   link is a short one, give `function(g) 1 / igraph::E(g)$weight`.
#' @param within `NULL`, or a number above 0: the greatest distance that counts.
#' @param sources,primary Nodes: vertex names (text), vertex indices (numbers),
#'   a vertex sequence, a logical vector or the name of a logical attribute, or
#'   a function of the graph that gives one of those.
#' @param probability The chance that a link passes an infection on: one number,
#'   or one for each link, as in [spreading_rank()], which also has the default.
#' @param realizations `NULL`, or a whole number: the simulated outbreaks behind
#'   each figure that is reported. `NULL` is 10,000, or fewer on a network of
#'   more than about 10,000 links.
#' @return A list of class `eprank_outcome`, to give as `outcome`.
#' @references Latora, V. and Marchiori, M. (2001). Efficient behavior of
#'   small-world networks. \doi{10.1103/PhysRevLett.87.198701}
#'
#'   Wu, J., Barahona, M., Tan, Y. and Deng, H. (2010). Natural connectivity of
#'   complex networks. \doi{10.1088/0256-307X/27/7/078902}
#' @concept travel time
#' @concept secondary extinction
#' @concept keystone species
#' @concept food web
#' @concept vaccination
#' @concept immunisation
#' @concept immunization
#' @concept reachability
#' @concept directed network
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' igraph::E(g)$minutes <- 1 + seq_len(78) %% 4
#' trips <- outcome("efficiency", length = "minutes")
#' head(centrality_rank(g, "damage", outcome = trips))
#' critical_set(g, budget = 3, outcome = trips)
#'
#' # The links whose loss cuts most nodes off from two sources.
#' supply <- outcome("supplied", sources = c(1, 34))
#' plot_network(g, critical_set(g, 4, of = "links", outcome = supply, seed = 1))
#'
#' # Whom to vaccinate, if members 5 and 9 are already ill.
#' flu <- outcome("outbreak", probability = 0.3, sources = c(5, 9))
#' critical_set(g, budget = 3, outcome = flu, effort = 0.05, seed = 1)
#'
#' # Three plants lose their pollinators.
#' visits <- cbind(Apis = c(5, 0, 9), Bombus = c(2, 7, 0), Osmia = c(1, 0, 0))
#' rownames(visits) <- c("Rosa", "Salix", "Acer")
#' web <- as_simple_graph(visits, bipartite = TRUE)
#' plants <- outcome("coextinction", primary = colnames(visits))
#' attack_curve(web, attack_rank(web, outcome = plants))
#'
#' # A food web, with arcs from prey to predator. The plants are its sources,
#' # and a species is lost once no food chain leads to it from one of them.
#' eats <- data.frame(
#'   from = c("grass", "grass", "clover", "oak", "hare", "vole", "vole"),
#'   to = c("hare", "vole", "hare", "moth", "fox", "fox", "owl")
#' )
#' keystones <- attack_rank(eats, outcome = "supplied", directed = TRUE)
#' attack_curve(eats, keystones)
#'
#' # The two species whose loss leaves the fewest pairs joined by a food chain.
#' critical_set(eats, budget = 2, outcome = "pairs", directed = TRUE)
#'
#' # Your own: the triangles that are left.
#' triangles <- function(g) sum(igraph::count_triangles(g)) / 3
#' critical_set(g, budget = 2, outcome = triangles)
outcome <- function(name, ..., length = NULL, within = NULL, sources = NULL,
                    primary = NULL, probability = NULL, realizations = NULL) {
  check_dots(...)
  check_given(name)
  options <- Filter(Negate(is.null), mget(names(outcome_options)))
  if (is.function(name)) {
    spec <- list(name = "function", fun = name)
  } else {
    offered <- Filter(function(record) record$offered, records$outcome)
    spec <- list(name = check_choice(name, names(offered), "outcome"))
  }
  if (!is.null(within)) options$within <- check_number(within, 0, Inf, "min")
  if (!is.null(realizations)) {
    options$realizations <- check_whole(realizations, min = 1)
  }
  spec <- structure(c(spec, options), class = "eprank_outcome")
  record <- outcome_record(spec)
  unused <- setdiff(names(options), c(record$needs, record$options))
  if (base::length(unused)) {
    abort(c(
      "The outcome {.val {spec$name}} has no use for {.arg {unused}}.",
      i = if (spec$name == "pairs") "To count near pairs, give {.arg within}."
    ))
  }
  # It is not yet known whether the network will have direction.
  check_needs(spec, c(record$defaults, record$arcs$defaults))
  spec
}

#' Stop if an outcome lacks an option that it needs, and that has no default
#' @param defaults Named list.
#' @inheritParams outcome_record
#' @noRd
check_needs <- function(outcome, defaults) {
  record <- outcome_record(outcome)
  lacking <- setdiff(record$needs, c(names(outcome), names(defaults)))
  if (length(lacking)) {
    abort(c(
      "The outcome {.val {outcome$name}} needs {.arg {lacking}}.",
      i = "Give
           {.code outcome = outcome(\"{outcome$name}\", {lacking[1]} = )}.",
      i = if (all(lacking %in% names(record$arcs$defaults))) {
        "For a network with direction, such as a food web, give
         {.code directed = TRUE}. There is then a default."
      }
    ))
  }
}

#' @export
print.eprank_outcome <- function(x, ...) {
  record <- outcome_record(x)
  print_result("outcome", describe_outcome(x), after = strwrap(record$about))
  invisible(x)
}

# An outcome that is stored with a result is resolved: its options are checked
# and by index. `length` then goes by link, and `ends` has those links' ends.
# If anything goes by index, `nodes` has the nodes' names, or else their
# indices.

#' Sorted vertex indices, of which there must be some
#' @param nodes Any object: the user's argument.
#' @noRd
resolve_some_nodes <- function(nodes, adjacency, arg) {
  nodes <- resolve_set(nodes, items_of(adjacency, "nodes"), arg)
  if (length(nodes) == 0) abort("{.arg {arg}} holds no node.")
  nodes
}

# How each option is resolved for a network.
outcome_options <- list(
  length = function(x, adjacency, arg) link_option(x, adjacency, arg),
  within = function(x, adjacency, arg) x,
  sources = resolve_some_nodes, primary = resolve_some_nodes,
  probability = function(x, adjacency, arg) resolve_probability(x, adjacency),
  realizations = function(x, adjacency, arg) x
)

#' The record of an outcome, where `NULL` is the largest cluster
#' @param outcome An `eprank_outcome`, or `NULL`.
#' @param directed Logical: whether it is to follow the arcs.
#' @noRd
outcome_record <- function(outcome, directed = FALSE) {
  name <- outcome$name %||% "largest"
  variant <- Find(function(record) {
    identical(record$variant_of, name) && all(record$needs %in% names(outcome))
  }, records$outcome)
  record <- variant %||% records$outcome[[name]] %||%
    abort("The outcome {.val {name}} is from a newer eprank.", "ranking")
  if (!directed) {
    return(record)
  }
  if (is.null(record$arcs)) {
    abort(c(
      "Direction has no meaning for the outcome {.val {name}}.",
      i = "Give {.code directed = FALSE}, or another {.fn outcome}."
    ), "direction")
  }
  replace(record, names(record$arcs), record$arcs)
}

# The record of a scenario's outcome, as it is under that scenario.
scenario_record <- function(scenario) {
  outcome_record(scenario[["outcome"]], isTRUE(scenario[["directed"]]))
}

#' An `outcome` argument as an `eprank_outcome`
#' @param x Any object.
#' @noRd
as_outcome <- function(x) if (inherits(x, "eprank_outcome")) x else outcome(x)

#' An outcome, with its options resolved for a network
#' @inheritParams as_outcome
#' @noRd
resolve_outcome <- function(x, adjacency) {
  x <- as_outcome(x)
  if (isTRUE(x$resolved)) {
    return(fit_outcome(x, adjacency))
  }
  record <- outcome_record(x, has_direction(adjacency))
  check_needs(x, record$defaults)
  if (!is.null(x[["length"]])) {
    x$length_from <- if (rlang::is_string(x[["length"]])) x[["length"]]
    x$ends <- adjacency_links(adjacency)
  }
  if (rlang::is_string(x[["probability"]])) x$probability_from <- x$probability
  for (name in intersect(names(outcome_options), names(x))) {
    x[[name]] <- outcome_options[[name]](x[[name]], adjacency, name)
  }
  for (name in setdiff(names(record$defaults), names(x))) {
    x[[name]] <- record$defaults[[name]](adjacency)
  }
  record$check(x, adjacency)
  x <- with_node_names(x, adjacency)
  x$resolved <- TRUE
  x
}

#' An outcome with its `nodes`, if anything in it goes by index
#' @inheritParams outcome_record
#' @noRd
with_node_names <- function(outcome, adjacency) {
  if (any(c("sources", "primary") %in% names(outcome)) ||
        goes_by_link(outcome)) {
    outcome$nodes <- adjacency$names %||% seq_len(adjacency$nodes)
  }
  outcome
}

#' Whether a resolved outcome has a length or a probability for each link
#' @inheritParams outcome_record
#' @noRd
goes_by_link <- function(outcome) {
  length(c(outcome[["ends"]], outcome[["probability"]]$probability_ends)) > 0
}

#' An outcome whose nodes have other indices
#' @param nodes Integer vector: the new index of each.
#' @inheritParams outcome_record
#' @noRd
move_outcome <- function(outcome, nodes) {
  for (name in intersect(c("sources", "primary"), names(outcome))) {
    outcome[[name]] <- sort(nodes[outcome[[name]]])
  }
  if (is.list(outcome) && is.character(outcome[["nodes"]])) {
    outcome$nodes <- outcome$nodes[order(nodes)]
  }
  if (is.list(outcome) && length(outcome[["ends"]])) {
    moved <- move_links(outcome$ends, nodes)
    outcome$ends <- moved$ends
    outcome$length <- outcome$length[moved$order]
  }
  if (length(outcome_probability(outcome))) {
    outcome$probability <- move_probability(outcome$probability, nodes)
  }
  outcome
}

#' A resolved outcome, for a network with the same nodes in whatever order
#' @inheritParams outcome_record
#' @noRd
fit_outcome <- function(outcome, adjacency) {
  nodes <- if (is.list(outcome)) outcome[["nodes"]]
  if (is.null(nodes)) {
    return(outcome)
  }
  if (length(nodes) != adjacency$nodes) {
    abort(c(
      "The {.arg outcome} was made for a network with other nodes.",
      i = "Make a new one with {.fn outcome}."
    ))
  }
  if (is.character(nodes) && !identical(nodes, adjacency$names)) {
    places <- match_names(nodes, adjacency, "outcome", "argument")
    outcome <- move_outcome(outcome, places)
  }
  check_same_links(outcome[["ends"]], adjacency, "length")
  if (length(outcome_probability(outcome))) {
    outcome$probability <- fit_probability(outcome$probability, adjacency)
  }
  outcome
}

#' The probability of a resolved outcome, or `NULL` if it has none
#' @inheritParams outcome_record
#' @noRd
outcome_probability <- function(outcome) {
  if (is.list(outcome) && isTRUE(outcome$resolved)) outcome[["probability"]]
}

#' A few words for an outcome, such as "efficiency by time"
#' @inheritParams outcome_record
#' @noRd
describe_outcome <- function(outcome, scenario = list()) {
  if (!is.list(outcome)) {
    return("that of its table")
  }
  by <- outcome[["length_from"]] %||% outcome[["length"]]
  paste(collapse = " ", c(
    tolower(outcome_record(outcome, isTRUE(scenario[["directed"]]))$title),
    if (outcome_record(outcome)$harmful) describe_start(outcome),
    if (length(outcome[["within"]])) format_amount(outcome$within),
    if (length(by)) c("by", if (rlang::is_string(by)) by else "length")
  ))
}

# The nodes that an outcome leaves out of an attack. A scenario counts them as
# protected, but a curve has no step for them.
out_of_play <- function(scenario) {
  outcome <- scenario[["outcome"]]
  if (is.list(outcome) && isTRUE(outcome$resolved) &&
        !identical(scenario[["of"]], "links") && length(outcome[["primary"]])) {
    setdiff(seq_along(outcome$nodes), outcome$primary)
  }
}

# The nodes that an outcome does not allow to be removed, such as the sources of
# an outbreak. A scenario counts them as protected.
spared_nodes <- function(scenario) {
  outcome <- scenario[["outcome"]]
  if (is.list(outcome) && isTRUE(outcome$resolved) &&
        !identical(scenario[["of"]], "links")) {
    unlist(outcome[outcome_record(outcome)$spares], use.names = FALSE)
  }
}

# What the user protected.
chosen_protected <- function(scenario) {
  setdiff(
    scenario[["protected"]] %||% integer(),
    c(out_of_play(scenario), spared_nodes(scenario))
  )
}

#' Rank nodes by a centrality
#'
#' The rankings that Qiu et al. (2021) compare with explosive percolation, and
#' other common ones. Weights are used only where it says so.
#'
#' @section Methods:
#' \eqn{N} is the number of nodes and \eqn{k_i} the degree of node \eqn{i}.
#'
#' * `"degree"`: \eqn{k_i}.
#' * `"in_degree"`, `"out_degree"`: the arcs that come in, or go out. They need
#'   `directed = TRUE`; with two-way links, both are the degree.
#' * `"adaptive_degree"`: removes the node of highest degree, the first such in
#'   vertex order, recounts, and repeats. The score is the degree at removal.
#' * `"collective_influence"`: \eqn{k_i - 1} times the sum of \eqn{k_j - 1} over
#'   the nodes at distance exactly `radius` (Eq. 12 of the paper). It is not
#'   recomputed as nodes are removed. An isolated node scores 0.
#' * `"closeness"`: \eqn{(c - 1)^2 / ((N - 1) D)}, where \eqn{c} is the size of
#'   the node's component and \eqn{D} the sum of its distances within it. An
#'   isolated node scores 0.
#' * `"harmonic"`: the sum of 1 / distance to the other nodes, over
#'   \eqn{N - 1} (Eq. 11).
#' * `"eigenvector"`: the dominant eigenvector of the adjacency matrix, with a
#'   largest entry of 1. See below.
#' * `"betweenness"`: the sum, over pairs of other nodes, of the share of their
#'   shortest paths that pass through the node, as in [igraph::betweenness()].
#' * `"adaptive_betweenness"`: removes the node of highest betweenness in the
#'   largest cluster, the first such in vertex order, recomputes, and repeats.
#'   For links it is the method of Girvan and Newman (2002). The scores count
#'   down. Its time can grow as N squared times the links.
#' * `"damage"`: the pairs of other nodes that are connected now, but not
#'   without this node or link. It takes linear time. With an [outcome()], it is
#'   the fall in that outcome, the node's own part included. The ranking's table
#'   also gives it as a `share`.
#' * `"strength"`: the sum of the weights of a node's links. The option `weight`
#'   gives them as a `cost` is given, and by default is the attribute `weight`.
#' * `"weighted_betweenness"`, `"weighted_closeness"`: those two with distances
#'   by the option `length`, or else by the outcome's. If a weighted method has
#'   nothing to go by, it counts every link as 1, and says so.
#' * `"coreness"`: from [igraph::coreness()].
#' * `"pagerank"`: with damping 0.85; the scores sum to 1.
#' * `"random"`: a uniformly random order.
#'
#' For links there are `"degree"` (the other links at its two ends),
#' the three kinds of betweenness, `"damage"` and `"random"`. With
#' `value`, damage weighs each pair by the product of its values, and the
#' largest cluster is the most valuable. The other methods only keep the values,
#' for when the ranking is measured.
#'
#' With `directed = TRUE`, degree and strength count the arcs in and out
#' together. PageRank, betweenness, weighted betweenness and damage follow the
#' arcs, and pairs of nodes are ordered. The other methods are for two-way
#' links, and give an error.
#'
#' Protected nodes keep their scores but rank last. Adaptive degree never
#' removes them, and scores them by the degree that they are left with.
#'
#' Closeness, harmonic centrality and betweenness search from every node, so
#' their time grows as nodes times links. The others suit millions of nodes,
#' though collective influence slows as `radius` grows, and the eigenvector on
#' large graphs that are nearly regular and have a long diameter. If a method
#' may take ten minutes or more, a message of class `eprank_message_slow` says
#' so at the start.
#'
#' @section The eigenvector:
#' Its entries can span hundreds of orders of magnitude. General eigensolvers
#' return rounding noise for those below about 1e-16, and so a meaningless
#' order. Here each entry is accurate relative to its own size, usually to 12
#' digits. An entry below about 1e-308 has a score of 0 but keeps its true place
#' in `order` and `rank`.
#'
#' Nodes outside the component with the largest eigenvalue score 0. If several
#' components share it (to 12 digits), they are weighed as power iteration from
#' equal scores would weigh them.
#'
#' The vector is computed twice, from different starts. If any entry differs in
#' its first six digits, there is an error of class `eprank_error_convergence`.
#' That takes two far-apart parts of one component that are alike, but not
#' symmetric, so that their eigenvalues agree to about 10 digits.
#'
#' @inheritParams as_ranking
#' @inheritParams ep_rank
#' @param method String: one of the methods below.
#' @param ... The method's own options, by name: `weight` or `length`.
#' @param radius Whole number: the radius of `"collective_influence"`.
#' @param seed `NULL` or a whole number, for `"random"`. `NULL` draws one from
#'   R's generator; a given seed leaves that generator alone. The other methods
#'   draw nothing.
#' @return A [node_ranking] or a [link_ranking].
#' @seealso [compare_rankings()] to measure several methods at once.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' centrality_rank(g, "adaptive_degree")
#' top_nodes(centrality_rank(g, "collective_influence", radius = 1), 5)
centrality_rank <- function(graph, method, ..., radius = 2, of = "nodes",
                            protected = NULL, value = NULL, outcome = NULL,
                            directed = FALSE, seed = NULL, threads = NULL) {
  offered <- Filter(function(record) record$centrality, records$method)
  record <- offered[[check_choice(method, names(offered))]]
  options <- given_options(..., .table = list(record))
  if (takes(record, "seed") || !is.null(seed)) seed <- resolve_seed(seed)
  adjacency <- scenario_adjacency(graph, given_parts())
  if (has_direction(adjacency) && !record$arcs) refuse_direction(record)
  options <- with_defaults(options, list(record))
  scenario <- resolve_scenario(
    given_parts(), adjacency, weights = method_weights(list(method), options)
  )
  values <- c(options, seed = seed, threads = resolve_threads(threads))
  run_method(record, adjacency, values, scenario)
}

#' Rank a network by a method's record
#' @param values Named list: options, `seed` and `threads`.
#' @noRd
run_method <- function(record, adjacency, values, scenario) {
  if (has_direction(adjacency) && !record$arcs) {
    item <- two_way_items(adjacency, scenario)
    ranking <- run_method(
      record, two_way(adjacency), values, two_way_scenario(scenario, item)
    )
    own <- ranking$params[!names(ranking$params) %in% removal_parts]
    params <- scenario_params(scenario[removal_parts], own)
    return(ranking_of_arcs(ranking, adjacency, item, params))
  }
  announce_slow(record$title, record$seconds(network_size(adjacency), scenario))
  result <- call_record(record, list(adjacency), values, scenario)
  if (inherits(result, ranking_classes)) {
    # Parts that a method has no use for are still its scenario.
    result$params <- scenario_params(
      scenario[c("cost", "value", "outcome", "directed")], result$params
    )
    return(result)
  }
  if (!is.list(result)) result <- list(score = result)
  kept <- c(names(record$options), if (takes(record, "seed")) "seed")
  params <- result$params %||% Filter(length, values[kept])
  params <- scenario_params(scenario[removal_parts], params)
  ranking <- new_ranking(
    adjacency, record$name, result$score, result$order, result[["se"]], params
  )
  ranking$total <- result$total
  ranking
}

#' The amounts for each link that some methods use, as the user gave them;
#' `NULL` for a function, which may use any
#' @param options Named list.
#' @noRd
method_weights <- function(methods, options) {
  unlist(recursive = FALSE, lapply(unname(methods), function(method) {
    record <- if (rlang::is_string(method)) records$method[[method]]
    if (is.function(method)) {
      list(NULL)
    } else if (isTRUE(record$weighted)) {
      # Without a weight, strength looks for one. A length is never guessed.
      own <- options[names(record$options)]
      own[lengths(own) > 0 | names(own) == "weight"]
    }
  }))
}

add_method(
  "degree", "Degree", about = "Counts a node's links.",
  fun = function(adjacency, of) {
    degree <- node_degrees(adjacency)
    ends <- if (of == "links") adjacency_links(adjacency)
    if (of == "links") degree[ends[, 1]] + degree[ends[, 2]] - 2 else degree
  },
  colour = "#0072B2", shape = 15, centrality = TRUE, arcs = TRUE
)

add_method(
  "adaptive_degree", "Adaptive degree",
  about = "Removes the node with the most links, counts again, and repeats.",
  fun = function(adjacency, protected, progress) {
    .Call(C_adaptive_degree, adjacency, protected, progress)
  },
  colour = "#56B4E9", shape = 0, centrality = TRUE, adaptive = TRUE
)

add_method(
  "collective_influence", "Collective influence",
  about = "Weighs a node's links by those of the nodes a few steps away.",
  fun = function(adjacency, radius, progress) {
    .Call(C_collective_influence, adjacency, radius, progress)
  },
  colour = "#E69F00", shape = 2, centrality = TRUE,
  options = list(radius = function(radius = 2) check_whole(radius)),
  affordable = function(size) size$squared_degrees <= 5e9
)

add_method(
  "closeness", "Closeness",
  about = "Ranks a node by how near it is to the others.",
  fun = function(adjacency, progress) .Call(C_closeness, adjacency, progress),
  colour = "#009E73", shape = 17, centrality = TRUE,
  affordable = function(size) size$nodes * size$links <= 2e9,
  seconds = function(size, scenario) 1e-9 * size$nodes * size$links
)

add_method(
  "harmonic", "Harmonic",
  about = "Adds up one over a node's distance to each of the others.",
  fun = function(adjacency, progress) .Call(C_harmonic, adjacency, progress),
  colour = "#117733", linetype = "41", shape = 6, centrality = TRUE,
  affordable = records$method$closeness$affordable,
  seconds = records$method$closeness$seconds, reported = FALSE
)

add_method(
  "pagerank", "PageRank",
  about = "Ranks a node by how often a random walk visits it.",
  fun = function(adjacency, progress) .Call(C_pagerank, adjacency, progress),
  colour = "#999933", linetype = "41", shape = 3, centrality = TRUE,
  reported = FALSE, arcs = TRUE
)

add_method(
  "coreness", "Coreness",
  about = "Ranks a node by how deep it lies in the network's dense core.",
  fun = function(adjacency) igraph::coreness(adjacency_graph(adjacency)),
  colour = "#DDCC77", linetype = "41", shape = 7, centrality = TRUE,
  reported = FALSE
)

add_method(
  "random", "Random", about = "Puts the nodes in a random order.",
  fun = function(adjacency, of, seed) {
    count <- count_items(adjacency, list(of = of))
    list(order = with_seed(seed, sample.int(count)))
  },
  colour = "#888888", shape = 1, centrality = TRUE, reported = FALSE,
  arcs = TRUE
)

random_ranking <- function(adjacency, scenario, seed) {
  run_method(records$method$random, adjacency, list(seed = seed), scenario)
}

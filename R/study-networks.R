#' Compare the robustness of networks
#'
#' Is one network more fragile than another, or than chance would make it? This
#' attacks each network in the same way and measures its [robustness()] \eqn{R}.
#' A lower \eqn{R} means a more fragile network. It can test the difference
#' between groups, such as patients and controls, and set each network against
#' rewired copies of itself.
#'
#' Many nodes have the same degree, and the order in which they go can move
#' \eqn{R} by more than the effect that you are looking for. So each network is
#' attacked `repetitions` times, with ties broken at random, and its \eqn{R} is
#' the mean. Its standard error `se` shows how precise that mean is. It says
#' nothing of how another sample of the same network would differ.
#'
#' @section Groups:
#' The network is the unit: each gives one \eqn{R}, however often it was
#' attacked. The `difference` is the later group's mean less that of the earlier
#' one, the `reference`. Groups come in the order of a factor's levels, or else
#' sorted.
#'
#' The p-value is two-sided, and comes from shuffling the networks among the
#' groups. The statistic is Welch's t, so the groups need not vary alike. Every
#' shuffle is tried if there are at most 10,000. Otherwise 9,999 are drawn and
#' the real grouping is added, so p is never below 0.0001. The 95% interval is
#' Welch's. Near p = 0.05, or in very small groups, the two can disagree.
#'
#' With `paired`, networks are shuffled only within a subject, and the interval
#' is that of the paired t test. With more than two groups, every two are
#' compared. `p_adjusted` then allows for the number of comparisons by Holm's
#' method, which the intervals do not, and `p_overall` tests whether any groups
#' differ. A group of one network gets no interval and no p-value. To adjust for
#' age or other covariates, fit your own model to `as.data.frame()`.
#'
#' @section Null networks:
#' A null network has the same nodes, each with the same degree, but its links
#' are swapped at random (Maslov and Sneppen 2002). With `directed = TRUE`, each
#' node keeps its in-degree and out-degree. A two-mode network stays two-mode:
#' its modes are the `primary` nodes of the [outcome()] and the rest, or else
#' the vertex attribute `type`. Nodes keep their costs and values, and the
#' links' weights, lengths and costs are dealt out at random. A null network
#' need not be connected, even if the real one is.
#'
#' A null test can find only what the degrees do not already decide. Under
#' random failures, a plant's chance of keeping a partner depends on its degree
#' alone, so co-extinction by `"random"` cannot differ from its nulls. Attack by
#' degree can.
#'
#' Each null is ranked afresh, and attacked as often as the real network. `z` is
#' how many of the nulls' standard deviations the real \eqn{R} lies above their
#' mean, so a negative `z` means more fragile than chance. `p` is two-sided, and
#' never below `2 / (null + 1)`. It is not adjusted for the number of networks.
#' All this takes `null` times as long, so give a search fewer `repetitions`.
#' A seed may give other nulls under another version of igraph.
#'
#' @section Density:
#' Size and density alone move \eqn{R}. A warning of class
#' `eprank_warning_unlike` says so if either differs by more than half between
#' networks, or by more than a tenth between the means of groups.
#'
#' `density = 0.2` keeps the links of greatest weight, up to 20% of all possible
#' links. **A negative weight counts as no link**, however large; to go by size
#' alone, give `abs(graphs)`. If links tie for the last place, a random choice
#' of them is kept. The links that are kept all count alike, unless the method
#' or the outcome asks for their weights.
#'
#' @inheritParams protection_study
#' @param graphs A named list of anything that [as_simple_graph()] takes; or an
#'   array of matrices, nodes by nodes by networks; or one network. Networks
#'   with no names are numbered.
#' @param method How to attack: a name from [ranking_methods()], such as
#'   `"degree"`, or `"random"` for failures. Or a function of a graph that gives
#'   scores; or a list with your own scores or ranking for each network,
#'   named by network.
#' @param ... Any option of the method, by name, such as `effort` or `radius`.
#'   With `density`, `weight` says which attribute holds the links' strengths,
#'   if it is not called `weight`.
#' @param groups `NULL`, or a vector with the group of each network, in their
#'   order or named by network.
#' @param paired `FALSE`, or a vector with the subject, such as the patient or
#'   site, that each network comes from. Each subject needs one network in each
#'   group. `TRUE` says that the subjects come in the same order in every group.
#' @param null Whole number: how many rewired networks to set each against.
#' @param density `NULL`, or a number above 0 and at most 1: the share of all
#'   possible links to keep in each network.
#' @param repetitions Whole number: how many times to attack each network.
#' @param of,protected,cost,value,outcome,directed The [scenario], as in
#'   [compare_rankings()]. To serve several networks, give the name of an
#'   attribute, a function of the graph, or a list named by network.
#' @param distribute `TRUE` to spread the networks and their nulls over your
#'   [future::plan()]. One seed gives identical results either way, and on any
#'   number of threads.
#' @return A list of class `network_comparison`, which prints its findings and
#'   [plots][autoplot.network_comparison].
#'
#'   [as.data.frame()] gives its `table`, with a row for each `network`: its
#'   `group`, any `subject`, its `robustness` with the standard error `se`, and
#'   its `nodes` and `links`. With `null`, it also has `null_mean`, `null_sd`,
#'   `z` and `p`.
#'
#'   [summary()] gives a row for each two groups: `group`, `reference`, the
#'   `difference` with its `se`, the ends `lower` and `upper` of its interval,
#'   and `p`. Without groups it gives the table, most fragile first.
#'
#'   Its other parts are:
#'   * `groups`: each group's mean `robustness`, its `sd`, `se` and interval.
#'   * `runs`, `nulls`: the `robustness` of each attack, and of each null.
#'   * `orders`: for each network, a matrix whose columns are the orders of its
#'     attacks, as vertex or edge indices for [as_ranking()].
#'   * `curves`: each network's mean `share` of the outcome that is left when a
#'     `fraction` of the nodes, links or cost is gone. `null` is the mean of its
#'     nulls, 90% of which lie from `low` to `high`.
#'   * `graphs`: with `density`, the networks as they were attacked.
#'   * `params`, `scenarios`, `notes` and `version`: the settings with the seed,
#'     each network's scenario, the printed cautions, and this list's format.
#' @references Maslov, S. and Sneppen, K. (2002). Specificity and stability in
#'   topology of protein networks. \doi{10.1126/science.1065103}
#' @seealso [compare_rankings()] to compare methods rather than networks.
#' @concept null model
#' @concept permutation test
#' @concept brain networks
#' @export
#' @examples
#' # Is the karate club more fragile than its degrees alone would make it?
#' karate <- igraph::make_graph("Zachary")
#' compare_networks(karate, null = 50, repetitions = 5, seed = 1)
#'
#' # Made-up data: six networks with hubs, and six without.
#' set.seed(1)
#' networks <- c(
#'   replicate(6, igraph::sample_pa(40, m = 2, directed = FALSE), FALSE),
#'   replicate(6, igraph::sample_gnm(40, 77), FALSE)
#' )
#' kind <- rep(c("hubs", "even"), each = 6)
#' comparison <- compare_networks(networks, groups = kind, seed = 1)
#' comparison
#' summary(comparison)
#' plot(comparison)
#' plot(comparison, "networks")
compare_networks <- function(graphs, method = "degree", ..., groups = NULL,
                             paired = FALSE, null = 0, density = NULL,
                             repetitions = 20, of, protected, cost, value,
                             outcome, directed, seed = NULL, threads = NULL,
                             distribute = FALSE) {
  options <- given_options(..., .table = records$method)
  check_given(graphs)
  given <- given_parts()
  networks <- list_networks(graphs)
  design <- check_design(groups, paired, networks)
  if (is.null(groups) && length(networks) > 1 && is.atomic(method) &&
        length(method) == length(networks)) {
    abort("The second argument is {.arg method}. Give {.arg groups} by name.")
  }
  methods <- one_method(method)
  null <- check_whole(null)
  if (!is.null(density)) density <- check_number(density, 0, 1, open = "min")
  plan <- study_plan(repetitions, seed, threads, distribute)
  seeds <- as.list(derive_seeds(plan$seed, 3))
  names(seeds) <- c("tests", "attacks", "density")
  once_each({
    thinned <- NULL
    if (length(density)) {
      weight <- options[["weight"]]
      warn_of_strong_as_long(weight, given[["outcome"]])
      thinned <- thin_networks(networks, density, weight, given, seeds$density)
      networks <- thinned$graphs
      # The weight has done its work, unless the method has a use for it too.
      if (!takes_option(method, "weight")) options$weight <- NULL
    }
    each <- attack_settings(networks, methods, options, given, null)
    sizes <- network_sizes(each)
    notes <- c(thinned$notes, warn_of_unlike(sizes, design$group))
    attacks <- attack_networks(each, null, replace(plan, "seed", seeds$attacks))
  })
  params <- c(
    list(method = names(each[[1]]$methods)), each[[1]]$options,
    list(density = density, null = null), plan[c("repetitions", "seed")]
  )
  new_network_comparison(
    attacks, sizes, design, seeds$tests, notes, params = Filter(length, params),
    graphs = if (length(density)) stats::setNames(networks, names(each)),
    scenarios = lapply(each, function(x) x$scenario[removal_parts])
  )
}

#' The networks as a list, which has names unless one was given alone. If it
#' had none, it is marked as `numbered`.
#' @param graphs Any object: the user's argument.
#' @noRd
list_networks <- function(graphs) {
  if (is.array(graphs) && length(dim(graphs)) == 3) {
    size <- dim(graphs)
    if (size[1] != size[2]) {
      abort(c(
        "As an array, {.arg graphs} must be nodes by nodes by networks, not
         {size[1]} by {size[2]} by {size[3]}.",
        i = "If networks come first, use {.code aperm(graphs, c(2, 3, 1))}.",
        i = "For two modes, give a list of networks from {.fn as_simple_graph}."
      ), "graph")
    }
    slices <- lapply(seq_len(size[3]), function(at) {
      array(graphs[, , at], size[1:2], dimnames(graphs)[1:2])
    })
    graphs <- stats::setNames(slices, dimnames(graphs)[[3]])
  }
  if (!rlang::is_bare_list(graphs)) {
    return(list(graphs))
  }
  if (is.null(names(graphs))) {
    graphs <- structure(graphs, names = seq_along(graphs), numbered = TRUE)
  }
  check_networks(graphs, "graphs")
}

#' The name of each network
#' @param networks List from `list_networks()`.
#' @noRd
network_names <- function(networks) names(networks) %||% "network"

#' The argument `method` as a list of one, as `resolve_methods()` takes it
#' @param method Any object.
#' @noRd
one_method <- function(method) {
  if (is.character(method)) {
    return(list(check_choice(method, names(records$method))))
  }
  if (inherits(method, ranking_classes)) list(method) else list(custom = method)
}

#' Whether a method is the name of one that has some option
#' @param option String.
#' @inheritParams one_method
#' @noRd
takes_option <- function(method, option) {
  is.character(method) && option %in% option_names(records$method[[method]])
}

#' The settings of each network, by name, with its `modes`
#' @param null Integer.
#' @inheritParams network_adjacencies
#' @noRd
attack_settings <- function(networks, methods, options, given, null) {
  adjacencies <- network_adjacencies(networks, methods, given, "graphs")
  each <- network_settings(adjacencies, methods, options, given, "attack")
  questions <- lapply(each, function(x) {
    c(x$scenario[c("of", "directed")], scenario_record(x$scenario)$name)
  })
  if (length(unique(questions)) > 1) {
    abort(
      "Every network must have the same {.arg of}, {.arg directed} and kind of
       {.arg outcome}."
    )
  }
  names(each) <- network_names(networks)
  lapply(each, function(settings) {
    warn_of_complete(settings)
    settings$modes <- node_modes(settings$adjacency, settings$scenario$outcome)
    if (null > 0) check_rewirable(settings)
    settings
  })
}

#' A data frame of each `network`'s `nodes`, `links` and `density`
#' @param each Named list of settings.
#' @noRd
network_sizes <- function(each) {
  adjacencies <- unname(lapply(each, `[[`, "adjacency"))
  links <- record_field(adjacencies, "links", 0L)
  possible <- Map(possible_links, adjacencies, lapply(each, `[[`, "modes"))
  data.frame(
    network = names(each), nodes = record_field(adjacencies, "nodes", 0L),
    links = links, density = links / unlist(possible)
  )
}

#' Attack every network and its nulls, each as a job of its own
#' @inheritParams network_sizes
#' @inheritParams attack_settings
#' @return A list, named by network, of what `attack_network()` gave for the
#'   `real` one and for its `nulls`, and the `fraction`s of their curves.
#' @noRd
attack_networks <- function(each, null, plan) {
  fraction <- common_fractions(each)
  # A network's own attacks are the same whatever the number of nulls.
  seeds <- lapply(derive_seeds(plan$seed, length(each)), derive_seeds, null + 1)
  network <- rep(seq_along(each), each = null + 1)
  jobs <- Map(
    list, network = network, seed = unlist(seeds), rewired = 0:null > 0
  )
  shared <- list(
    each = each, fraction = fraction, repetitions = plan$repetitions
  )
  results <- repeat_study(attack_network, shared, plan, "Networks", jobs)
  stats::setNames(lapply(split(results, network), function(x) {
    list(real = x[[1]], nulls = x[-1], fraction = fraction)
  }), names(each))
}

#' Where every network's curve is read: after each step if they all have the
#' same few steps, and else at even shares
#' @inheritParams network_sizes
#' @noRd
common_fractions <- function(each) {
  most <- 200
  steps <- unique(vapply(each, function(x) {
    count <- count_items(x$adjacency, x$scenario)
    idle <- length(out_of_play(x$scenario))
    if (length(x$scenario$cost)) most else count - idle
  }, 0))
  if (length(steps) > 1 || !steps %in% seq_len(most)) steps <- most
  0:steps / steps
}

#' Attack one network repeatedly
#' @param shared List: `each` network's settings, the `fraction`s at which
#'   curves are read, and the number of `repetitions`.
#' @param job List: the `network`'s position, a `seed`, and whether it is to be
#'   `rewired` first.
#' @return A list of each attack's `robustness` and their mean `share`s. For a
#'   null, whether it `differs` from the real network; for that, the attacks'
#'   `seeds` and `orders`, and any `note` of its ranking.
#' @noRd
attack_network <- function(shared, job, threads) {
  real <- settings <- shared$each[[job$network]]
  seeds <- derive_seeds(job$seed, shared$repetitions + 1)
  if (job$rewired) settings <- null_settings(real, seeds[1])
  measure <- function(ranking, seed) {
    curve <- attack_steps(
      settings$adjacency, by_link(ranking)$order, settings$scenario, seed,
      threads
    )
    list(
      robustness = curve_area(curve), order = ranking$order,
      share = curve_share(curve)[paid_rows(curve, shared$fraction)],
      sampled = length(curve$se) > 0
    )
  }
  repeated <- in_network(
    if (length(shared$each) > 1) names(shared$each)[job$network],
    repeat_rankings(settings, seeds[-1], threads, measure)
  )
  runs <- repeated$runs[[1]]
  result <- list(
    robustness = record_field(runs, "robustness", 0),
    share = rowMeans(field_columns(runs, "share"))
  )
  c(result, if (job$rewired) {
    list(differs = !identical(
      settings$adjacency$neighbors, real$adjacency$neighbors
    ))
  } else {
    list(
      seeds = seeds[-1], orders = field_columns(runs, "order"),
      note = repeated$first[[1]]$note
    )
  })
}

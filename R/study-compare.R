#' Compare rankings of a network
#'
#' Ranks a network by several methods and measures each ranking by its
#' [robustness()] \eqn{R} and its [pinning_efficiency()] \eqn{P}. Lower is
#' better for both. Random orders give a baseline.
#'
#' The default methods are those of Tables 2 and 3 and Figures 1 and 2 of Qiu et
#' al. (2021). To get the paper's tables, give `radius = 1`: they hold
#' collective influence of radius 1, although its text says 2.
#'
#' Each method gets the same `seed`, on every network, so its ranking is the one
#' that, say, `ep_rank(graph, seed = seed)` gives, whatever the other methods
#' are. With `directed = TRUE`, the default methods are the attack search,
#' degree, in-degree, out-degree, PageRank, betweenness and EP, less any that
#' would take more than about a minute.
#'
#' @section Repetitions:
#' One run of a random method, such as EP, can be lucky. So can a method with
#' ties, such as degree, which takes equal nodes in the order in which they are
#' numbered. Before you publish a difference, give `repetitions = 20` or more.
#' Each method then runs that often, with ties broken at random, and the table
#' has the means with their standard errors, such as `robustness_se`. Your own
#' functions run each time; your own scores stay, and only their ties are drawn.
#'
#' A mean is printed to the first digit of its standard error. One run of a
#' random method is printed to two digits, and anything else to three. The table
#' itself is never rounded.
#'
#' @section Spreading:
#' The methods `"spreading"` and `"seeding"` are [spreading_rank()] and
#' [seeding_rank()]. Three `measures` are taken on request:
#'
#' | Measure | Column | Is | Better |
#' |---|---|---|---|
#' | `"seeding"` | `reach` | [seeding_curve()] at `seeds` nodes | Higher |
#' | `"immunisation"` | `outbreak` | Mean of [immunisation_curve()] | Lower |
#' | `"spreading"` | `tau` | [kendall_tau()] with spreading scores | Higher |
#'
#' Their options are `probability`, by default that of your own rankings or as
#' in [spreading_rank()]; `samples`, the realizations, by default 1,000; and
#' `seeds`, by default 50 or a tenth of the nodes if that is fewer. All methods
#' are measured on the same samples, which none of them was made from. The first
#' two measures come with curves and standard errors. Each random order has
#' samples of its own, and the baseline's error covers orders and samples alike.
#'
#' @section Disconnected networks:
#' \eqn{P} ignores the components that have no pin, so a ranking can lower it by
#' leaving them uncontrolled. The table gives their share of the nodes, averaged
#' over the steps, as `uncontrolled`. Where it is above 0, no ranking is called
#' best by \eqn{P}, and lists go by that share first. To compare \eqn{P}, take
#' one component.
#'
#' @inheritParams sample_holme_kim
#' @param graph An igraph object, or anything else that [as_simple_graph()]
#'   takes; or a named list of these, to compare the methods on each.
#' @param methods Method names, or a list that may also hold your own rankings
#'   and functions. See [ranking_methods]. For several networks, give your own
#'   scores as a list with the networks' names, as in
#'   `list("ep", mine = list(spring = x, autumn = y))`.
#' @param ... Any other option of a method or measure, by name, such as
#'   `probability`. See [ranking_methods()].
#' @param of String: whether to rank and attack the `"nodes"` or the `"links"`.
#'   If it is left out, it is that of your own rankings, or else nodes. For
#'   links the default methods are EP, degree, betweenness and damage.
#' @param cost,value What each node or link takes to remove, and what each node
#'   is worth, as in [robustness()]. For a list of networks, give the name of an
#'   attribute, or a list with the same names.
#' @param protected Nodes that cannot be removed: vertex names (text), vertex
#'   indices (numbers), a vertex sequence or a logical vector. The methods and
#'   the baseline rank them last, except the searches for pins and seeds, and no
#'   attack removes them. If it is left out, those of your own rankings are
#'   protected; see [scenario]. For a list of networks, give vertex names that
#'   they all have, a function of the graph, or a list with the same names.
#' @param outcome What the attacks are to lower, as in [robustness()]. With one,
#'   \eqn{P} is measured only on request, and the curves have the columns
#'   `share` and `left` in place of `relative_size`.
#' @param directed Logical: whether to follow the arcs. If it is left out, it is
#'   as in the rankings that you give. A method that knows no direction ranks
#'   the two-way network, and its label then ends in "(two-way)".
#' @param measures `NULL`, or names from [ranking_measures()]. `NULL` is
#'   `"attack"`, and `"pinning"` on up to 5,000 nodes, or on more if `tolerance`
#'   is above 0 or `"pinning"` is among the methods.
#' @param pinning `TRUE` or `FALSE`, to add \eqn{P} to the measures or leave it
#'   out. It takes far longer than \eqn{R}.
#' @param baseline Whole number: how many random orders make the baseline, whose
#'   label is `"random"`. 0 leaves it out.
#' @param repetitions Whole number: how many times to run each method.
#' @param realizations Whole number: for [ep_rank()].
#' @param effort Number: for the searches, such as [attack_rank()].
#' @param radius Whole number: for `"collective_influence"`.
#' @param fraction Number: the share of the nodes to pin, as in
#'   [pinning_rank()].
#' @param tolerance Number: the relative error allowed in \eqn{P}, as in
#'   [pinning_efficiency()].
#' @param threads `NULL` or a whole number, as in [ep_rank()].
#' @return A list of class `ranking_comparison`. It prints as a table and
#'   [plots][autoplot.ranking_comparison] as curves.
#'   * `table`: `method`, `robustness` and, if measured, `pinning_efficiency`
#'     and `uncontrolled`, with the baseline's means last. [as.data.frame()]
#'     returns it, and [summary()][summary.ranking_comparison] sorts it.
#'   * `rankings`: each method's [node_ranking], by label. With `repetitions`,
#'     it is that of the first run, and `runs` has the measures of every run.
#'   * `baseline`: the measures of each random order, or `NULL`.
#'   * `attack_curves`: `method`, `q`, `fraction` and `relative_size`, and with
#'     costs the share `spent`.
#'   * `pinning_curves`: `method`, `q`, `fraction` and `inverse`, or `NULL`.
#'   * `seeding_curves`, `immunisation_curves`: likewise, if measured.
#'   * `params`: the settings, with the seed that was used and the scenario.
#'
#'   The curves of the baseline and of repeated methods are means, at up to
#'   1,001 steps. With uneven costs
#'   they are at even shares `spent` instead, and give what is left after the
#'   attacks that this pays for in full. The columns `low` and `high` hold a
#'   band that a random order lies in 90% of the time. That takes at least 19
#'   orders: with `n` fewer, the chance is `0.9 * (n - 1) / (n + 1)`.
#'
#'   For a list of networks, each table starts with the column `network`, and
#'   `rankings` and `params` have an element for each network.
#'   `summary(x, wide = TRUE)` is a table of networks by methods, as papers
#'   print it.
#' @export
#' @examples
#' g <- igraph::make_graph("Zachary")
#' comparison <- compare_rankings(g, seed = 1)
#' comparison
#' plot(comparison)
#'
#' compare_rankings(g, list("ep", mine = -igraph::constraint(g)), seed = 1)
#'
#' networks <- list(karate = g, grid = igraph::make_lattice(c(6, 6)))
#' both <- compare_rankings(
#'   networks, c("ep", "degree"), pinning = FALSE, repetitions = 10, seed = 1
#' )
#' summary(both, wide = TRUE)
#' plot(both)
compare_rankings <- function(graph,
                             methods = c(
                               "ep", "degree", "closeness", "eigenvector",
                               "collective_influence", "adaptive_degree"
                             ),
                             ..., of, protected, cost, value, outcome, directed,
                             measures = NULL, pinning = NULL, baseline = 20,
                             repetitions = 1, realizations = 500, effort = 1,
                             radius = 2, fraction = 0.3, tolerance = 0,
                             seed = NULL, threads = NULL) {
  options <- given_options(...)
  check_given(graph)
  runs <- list(
    baseline = check_whole(baseline),
    repetitions = check_whole(repetitions, min = 1)
  )
  threads <- resolve_threads(threads)
  several <- rlang::is_bare_list(graph)
  networks <- if (several) check_networks(graph, "graph") else list(graph)
  given <- given_parts()
  adjacencies <- network_adjacencies(networks, methods, given, "graph")
  if (missing(methods)) methods <- default_methods(methods, given, adjacencies)
  each <- network_settings(
    adjacencies, methods, options, given,
    function(settings) choose_measures(settings, measures, pinning),
    function(methods) without_baseline(methods, runs$baseline)
  )
  draws <- c(
    runs$baseline > 0, runs$repetitions > 1, vapply(each, draws_at_all, NA)
  )
  if (!is.null(seed) || any(draws)) seed <- resolve_seed(seed)
  progress <- if (several) progress_bar("Networks")
  comparisons <- lapply(seq_along(each), function(at) {
    advance(progress, (at - 1) / length(each))
    once_each(compare_on(each[[at]], runs, seed, threads))
  })
  names(comparisons) <- names(networks)
  if (several) join_comparisons(comparisons) else comparisons[[1]]
}

#' The methods for a user who names none
#' @param methods Character vector: those for the nodes of a two-way network.
#' @param adjacencies List: the networks that they must be affordable on.
#' @noRd
default_methods <- function(methods, given, adjacencies) {
  links <- identical(given$of, "links")
  if (links) methods <- c("ep", "degree", "betweenness", "damage")
  if (!has_direction(adjacencies[[1]])) {
    return(methods)
  }
  sizes <- lapply(adjacencies, network_size)
  Filter(function(name) {
    record <- records$method[[name]]
    all(!links || takes(record, "of"), vapply(sizes, record$affordable, NA))
  }, directed_methods)
}

directed_methods <- c(
  "attack", "degree", "in_degree", "out_degree", "pagerank", "betweenness", "ep"
)

# Whether any method or measure needs a seed.
draws_at_all <- function(settings) {
  any(
    vapply(settings$methods, uses_seed, NA),
    vapply(settings$measures, takes, NA, "seed")
  )
}

#' The names of the measures to take
#' @param measures,pinning Any objects: the user's arguments.
#' @noRd
choose_measures <- function(settings, measures, pinning) {
  decided <- if (!is.null(pinning)) "pinning"
  if (is.null(measures)) {
    open <- records$measure[setdiff(names(records$measure), decided)]
    open <- Filter(function(x) all(takes(x, settings$decisive)), open)
    measures <- names(Filter(function(x) x$by_default(settings), open))
  }
  measures <- vapply(as.list(measures), check_measure, "", "measures")
  if (length(decided)) {
    measures <- (if (check_flag(pinning)) union else setdiff)(measures, decided)
  }
  if (length(measures) == 0) abort("{.arg measures} leaves nothing to measure.")
  unique(measures)
}

#' Leave the label "random" to the baseline, if there is one
#' @param baseline Integer.
#' @noRd
without_baseline <- function(methods, baseline) {
  if (baseline == 0 || is.null(methods[["random"]])) {
    return(methods)
  }
  if (!identical(methods[["random"]], "random")) {
    abort(c(
      "The label {.val random} in {.arg methods} belongs to the baseline.",
      i = "Give your ranking another name, or use {.code baseline = 0}."
    ))
  }
  methods[names(methods) != "random"]
}

#' The comparison on one network
#' @param runs List: how many random orders make the `baseline`, and how many
#'   `repetitions` each method has.
#' @noRd
compare_on <- function(settings, runs, seed, threads) {
  repeated <- runs$repetitions > 1
  settings$sets <- TRUE
  measure <- ranking_measurer(
    settings, length(settings$methods) * runs$repetitions + runs$baseline,
    threads, environment()
  )
  if (repeated) {
    seeds <- c(seed, derive_seeds(seed, runs$repetitions - 1))
    found <- repeat_rankings(settings, seeds, threads, measure)
    rankings <- found$first
    results <- lapply(found$runs, pool_runs, settings, TRUE, band = FALSE)
  } else {
    rankings <- rank_by_methods(settings, seed, threads)
    results <- lapply(rankings, measure, seed, curve_rows)
  }
  each_run <- if (repeated) list(runs = stack_part("runs", results, "method"))
  if (runs$baseline > 0) {
    # Each order is measured on samples of its own, so that the runs are
    # independent and their spread gives the error of the mean.
    orders <- lapply(derive_seeds(seed, runs$baseline), function(seed) {
      measure(random_ranking(settings$adjacency, settings$scenario, seed), seed)
    })
    results$random <- pool_runs(orders, settings, repeated, band = TRUE)
  }
  # The paper's two have their places whether or not they were measured.
  drawn <- union(
    c("attack", "pinning"), names(Filter(has_curve, settings$measures))
  )
  curves <- lapply(drawn, stack_part, results, "method")
  names(curves) <- paste0(drawn, "_curves")
  params <- c(
    settings$adjacency[c("nodes", "links")], settings$options,
    list(pinning = "pinning" %in% names(settings$measures), seed = seed),
    if (repeated) runs["repetitions"], set_parts(settings$scenario)
  )
  structure(
    c(
      list(
        table = stack_part("summary", results, "method"), rankings = rankings,
        baseline = if (runs$baseline > 0) results$random$runs
      ),
      Filter(length, list(at_sets = at_each_set(rankings, results, settings))),
      each_run, curves, list(params = params)
    ),
    kinds = method_kinds(settings$methods), class = "ranking_comparison"
  )
}

#' A function that measures a ranking under a seed, and shows its progress
#'
#' It gives the `summary`, each curve as `as_rows` makes it, and whether any of
#' them was `sampled`.
#' @param total Whole number: how many rankings there will be.
#' @param env Environment: the frame that owns the progress bar.
#' @noRd
ranking_measurer <- function(settings, total, threads, env) {
  progress <- progress_bar("Measuring", env)
  measured <- 0
  curved <- Filter(has_curve, settings$measures)
  sampled <- any(vapply(settings$measures, takes, NA, "seed"))
  function(ranking, seed, as_rows = curve_marks) {
    advance(progress, measured / total)
    measured <<- measured + 1
    if (is_set(ranking)) {
      point <- measure_set(ranking, settings, seed, threads)
      return(c(point, sampled = sampled))
    }
    result <- measure_ranking(ranking, settings, seed, threads)
    c(
      Map(as_rows, result[names(curved)], curved), result["summary"],
      sampled = sampled
    )
  }
}

#' The mean `summary` and curves of some runs, with each one's summary in `runs`
#' @param runs List of what a `ranking_measurer()` gave.
#' @param errors Logical: whether every measure gets a standard error.
#' @param band Logical: whether the curves keep their band.
#' @noRd
pool_runs <- function(runs, settings, errors, band) {
  summaries <- do.call(rbind, lapply(runs, `[[`, "summary"))
  columns <- if (errors) record_field(settings$measures, "column")
  c(
    list(
      summary = list2DF(pool_summaries(summaries, columns)), runs = summaries
    ),
    lapply(Filter(has_curve, settings$measures), function(x) {
      marks <- lapply(runs, `[[`, x$name)
      if (length(marks[[1]])) pool_curves(marks, x, band)
    })
  )
}

#' One data frame of a part of several results, or `NULL` if it has no rows
#' @param part String: which data frame to take from each.
#' @param results Named list of lists.
#' @param key String: the column for their names.
#' @noRd
stack_part <- function(part, results, key) {
  tables <- lapply(results, `[[`, part)
  counts <- vapply(tables, NROW, 0L, USE.NAMES = FALSE)
  if (sum(counts) == 0) {
    return(NULL)
  }
  # A column that some lack, such as the baseline's band, is filled with NA.
  columns <- stats::setNames(nm = unique(unlist(lapply(tables, names))))
  list2DF(c(
    stats::setNames(list(rep(names(tables), counts)), key),
    lapply(columns, function(column) {
      filled <- Map(function(x, n) x[[column]] %||% rep(NA, n), tables, counts)
      unlist(filled, use.names = FALSE)
    })
  ))
}

#' One comparison from those of several networks
#' @param comparisons List of them, named by network.
#' @noRd
join_comparisons <- function(comparisons) {
  joined <- comparisons[[1]]
  for (part in names(joined)) {
    joined[part] <- list(if (part %in% c("rankings", "params")) {
      lapply(comparisons, `[[`, part)
    } else {
      stack_part(part, comparisons, "network")
    })
  }
  joined
}

#' The methods and measures that can be compared
#'
#' `ranking_methods()` and `ranking_measures()` list what [compare_rankings()],
#' the studies and [network_report()] can use.
#'
#' The `methods` of a comparison or study is a character vector of method names,
#' or a list that mixes these kinds:
#'
#' * Method names: `"ep"` for [ep_rank()], `"attack"` for [attack_rank()],
#'   `"pinning"` for [pinning_rank()], `"spreading"` for [spreading_rank()],
#'   `"seeding"` for [seeding_rank()], and the methods of [centrality_rank()].
#' * Your own complete rankings, in any form that [robustness()] takes.
#'   [noise_study()] and [model_study()] rank graphs that they make themselves,
#'   so they cannot use these. To compare on several networks, give a list
#'   with one for each, by the networks' names.
#' * In [compare_rankings()], a [critical_set()]. It has no order, so its
#'   measures are `NA`. Instead, the comparison's table `at_sets` gives what the
#'   set leaves, beside what each ranking leaves for the same size or cost.
#'   Plots show it as a point.
#' * Functions that return a complete ranking. Each is given a simple undirected
#'   igraph object with the attributes of yours, weights included. Repeated
#'   links are merged as in [as_simple_graph()]. It runs under the
#'   study's seed, so it may use random numbers. With `distribute = TRUE` it
#'   runs in another process, so write `igraph::degree()`, not `degree()`, and
#'   use no global variables.
#'
#' An element's name is its label in tables and plots. Your own scores, orders
#' and functions need one.
#'
#' @param graph `NULL`, or anything that [as_simple_graph()] takes.
#' @return A data frame with a row for each `method` or `measure`: its `title`,
#'   a few words `about` it, its `options`, whether it applies to `links`, and
#'   whether it is `reported` by [network_report()]. With a `graph`,
#'   `affordable` says whether it should take no more than about a minute. A
#'   method also has its `colour` in plots. A measure has its `symbol`, its
#'   `column` in tables, and whether `"lower"` or `"higher"` is `better`.
#' @export
#' @examples
#' ranking_methods()[c("method", "options")]
#'
#' g <- igraph::make_graph("Zachary")
#' methods <- list(
#'   "ep", "degree",
#'   near = centrality_rank(g, "collective_influence", radius = 1),
#'   triangles = igraph::count_triangles
#' )
#' compare_rankings(g, methods, seed = 1)
ranking_methods <- function(graph = NULL) {
  list_records("method", "colour", graph)
}

#' @rdname ranking_methods
#' @export
ranking_measures <- function(graph = NULL) {
  list_records("measure", c("symbol", "column", "better"), graph)
}

#' A table of records, for users
#' @param kind String: `"method"` or `"measure"`.
#' @param fields Character vector: further fields, each a string.
#' @inheritParams ranking_methods
#' @noRd
list_records <- function(kind, fields, graph) {
  table <- unname(records[[kind]])
  fields <- rlang::set_names(c("name", "title", fields, "about"))
  rows <- list2DF(lapply(fields, record_field, table = table))
  names(rows)[1] <- kind
  rows$about <- squish(rows$about)
  rows$options <- vapply(table, function(x) toString(option_names(x)), "")
  rows$links <- vapply(table, takes, NA, "of")
  rows$directed <- record_field(table, "arcs", NA)
  rows$reported <- record_field(table, "reported", NA)
  if (!is.null(graph)) {
    size <- network_size(as_adjacency(graph))
    rows$affordable <- vapply(table, function(x) x$affordable(size), NA)
  }
  rows
}

#' The methods as a list, named by label, of strings, functions and rankings
#'
#' Scores and orders have no scenario yet, so they stay as they were given.
#' @param methods Any object.
#' @param adjacency The adjacency that fixed rankings are for, or `NULL` if they
#'   are not allowed.
#' @noRd
resolve_methods <- function(methods, adjacency = NULL) {
  if (is.character(methods)) methods <- as.list(methods)
  methods <- set_as_ranking(methods)
  if (is_ranking(methods)) methods <- list(methods)
  if (!is.list(methods) || length(methods) == 0) {
    abort(c(
      "{.arg methods} must be method names or a list, not {describe(methods)}.",
      i = "Give your own ranking as in {.code list(\"ep\", mine = scores)}."
    ))
  }
  parts <- Map(label_method, methods, rlang::names2(methods))
  methods <- do.call(c, unname(parts))
  twice <- names(methods)[anyDuplicated(names(methods))]
  if (length(twice)) {
    abort(c(
      "{.arg methods} has {describe(twice)} more than once.",
      i = "Give each element a name of its own."
    ))
  }
  Map(check_method, methods, names(methods), list(adjacency))
}

#' One element of `methods` as a named list, of several if it is method names
#' @param method Any object.
#' @param label String: its name, or "".
#' @noRd
label_method <- function(method, label) {
  method <- set_as_ranking(method)
  if (nzchar(label)) {
    return(stats::setNames(list(method), label))
  }
  if (inherits(method, ranking_classes)) {
    return(stats::setNames(list(method), check_ranking(method)$method))
  }
  if (!is.character(method) || length(method) == 0) {
    abort(c(
      "{.arg methods} holds {describe(method)}, which needs a name.",
      i = "Name it as in {.code list(\"ep\", mine = scores)}."
    ))
  }
  lapply(stats::setNames(nm = method), check_method_name)
}

# Check for the name of a method.
check_method_name <- function(method) {
  check_choice(method, names(records$method), "methods")
}

#' Check one method, and put a fixed ranking in the graph's vertex order
#' @param label String.
#' @inheritParams resolve_methods
#' @noRd
check_method <- function(method, label, adjacency) {
  if (is.function(method)) {
    return(method)
  }
  if (rlang::is_string(method)) {
    return(check_method_name(method))
  }
  if (is.null(adjacency)) {
    abort(c(
      "{.arg methods} gives {describe(label)} as a fixed ranking, which fits one
       graph, but several are ranked here.",
      i = "Give a function that takes a graph and returns its ranking.",
      i = "A comparison also takes a list with one for each network, by name."
    ))
  }
  if (!is_ranking(method)) {
    return(method)
  }
  resolve_ranking(method, adjacency, paste0("methods$", label))
}

#' The rankings, tables and sets among a `methods` argument
#' @param methods Any object.
#' @noRd
user_rankings <- function(methods) {
  if (rlang::is_bare_list(methods)) methods else list(methods)
}

# The methods, with labels that say which of them take no account of direction.
label_two_way <- function(methods) {
  blind <- vapply(method_kinds(methods), function(kind) {
    isFALSE(records$method[[kind]]$arcs)
  }, NA)
  blind <- blind & !endsWith(names(methods), " (two-way)")
  names(methods)[blind] <- paste(names(methods)[blind], "(two-way)")
  methods
}

# The method behind each label, which decides its colour.
method_kinds <- function(methods) {
  vapply(methods, function(method) {
    if (is_ranking(method)) method <- method$method
    if (rlang::is_string(method)) method else "custom"
  }, "")
}

#' Whether a method may give another ranking under another seed
#' @param method An element of the list from `resolve_methods()`.
#' @noRd
uses_seed <- function(method) {
  is.function(method) ||
    (rlang::is_string(method) && takes(records$method[[method]], "seed"))
}

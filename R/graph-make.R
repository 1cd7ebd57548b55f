# The one step from tables to a simple graph.

#' Check the options that files and objects share
#' @param checks Named list of functions that check any other options.
#' @param env Environment: the frame of the function that has them.
#' @noRd
graph_options <- function(checks = NULL, env = parent.frame()) {
  checks <- c(checks, list(
    columns = check_columns, bipartite = function(x) check_flag(x, "bipartite"),
    nodes = check_nodes, attributes = function(x) check_flag(x, "attributes"),
    threshold = function(x) check_number(x, 0, Inf, arg = "threshold"),
    weight = function(x) check_string(x, "weight"), combine = check_combine,
    repeats = check_repeats
  ))
  given <- Filter(Negate(is.null), mget(names(checks), env))
  if (length(given$weight) && is.null(given$threshold)) {
    abort("{.arg weight} names the column for {.arg threshold}, so give that.")
  }
  if (length(given$combine) && identical(given$repeats, "keep")) {
    abort("Repeated links that are kept have no use for {.arg combine}.")
  }
  Map(function(value, check) check(value), given, checks[names(given)])
}

check_repeats <- function(repeats) {
  choices <- c("merge", "keep")
  if (identical(repeats, choices)) "merge" else check_choice(repeats, choices)
}

# Check the argument that names a table's two columns of ids.
check_columns <- function(columns) {
  two <- (is.character(columns) || is.numeric(columns)) &&
    all(length(columns) == 2, !is.na(columns), !duplicated(columns))
  if (!two) {
    abort(
      "{.arg columns} must be the names or the numbers of two different columns,
       not {describe(columns)}."
    )
  }
  if (is.character(columns)) {
    return(enc2utf8(unname(columns)))
  }
  vapply(unname(columns), check_whole, 0L, min = 1, arg = "columns")
}

#' The simple graph of some tables. It says what was read, and what was dropped.
#' @inheritParams report_dropped
#' @noRd
make_graph <- function(source, tables, advice = NULL) {
  tables <- apply_threshold(source, join_nodes(source, tables))
  directed <- follows_arcs(source)
  adjacency <-
    new_adjacency(tables$count, tables$from, tables$to, directed = directed)
  attributes <- isTRUE(source$options$attributes)
  as_given <- is.null(source$path) && tables$directed == directed &&
    adjacency$links == length(tables$from)
  if (!attributes) {
    tables$links <- if (as_given) {
      tables$links[!names(tables$links) %in% c("weight", tables$weights)]
    }
  }
  edges <- merge_links(source, tables, adjacency)
  graph <-
    igraph::make_graph(edges$pairs, n = tables$count, directed = directed)
  graph <- set_attributes(graph, edges$columns, igraph::set_edge_attr)
  graph <- set_attributes(graph, edges["repeats"], igraph::set_graph_attr)
  own <- Filter(length, list(name = tables$names, type = tables$type))
  columns <- c(own, tables$nodes)
  names(columns) <- make.unique(rlang::names2(columns))
  graph <- set_attributes(graph, columns, igraph::set_vertex_attr)
  tables$weighted <- tables$weighted && !attributes
  report_tables(source, tables, adjacency)
  dropped <- dropped_from(tables, adjacency, source$options$directed)
  if (keeps_repeats(source)) dropped[c("loops", "repeats")] <- 0
  report_dropped(dropped, advice)
  graph
}

reading_advice <- "To keep the direction, give {.code directed = TRUE}."

#' Set several attributes of the vertices or links, passing over empty ones
#' @param values Named list of vectors.
#' @param set Function: such as `igraph::set_vertex_attr`.
#' @noRd
set_attributes <- function(graph, values, set) {
  for (name in setdiff(names(values)[lengths(values) > 0], c("", NA))) {
    graph <- set(graph, name, value = values[[name]])
  }
  graph
}

# Tables with only the links whose absolute weight reaches the threshold.
apply_threshold <- function(source, tables) {
  threshold <- source$options$threshold
  if (is.null(threshold) || length(tables$from) == 0) {
    return(tables)
  }
  name <- threshold_column(source, tables$links)
  weight <- tables$links[[name]]
  loop <- tables$from == tables$to
  bad <- match(TRUE, is.na(weight) & !loop)
  if (!is.numeric(weight) || !is.na(bad)) {
    if (!is.numeric(weight)) bad <- which.min(is_numeral(as.character(weight)))
    ends <- c(tables$from[bad], tables$to[bad])
    ends <- tables$names[ends] %||% ends
    abort_input(source, NULL, c(
      "The {excerpt(name)} of the link between {ends} is
       {describe(as.vector(weight[[bad]]))}, which is not a number.",
      i = "For {.arg threshold}, every link needs a weight."
    ))
  }
  kept <- which(abs(weight) >= threshold)
  add_note(
    source, "The threshold on ", excerpt(name), " keeps ",
    format_count(sum(!loop[kept])), " of ", counted(sum(!loop), "link"), "."
  )
  negative <- sum(weight[kept] < 0 & !loop[kept])
  if (negative > 0) {
    add_note(
      source, "It ignores the sign, so it keeps ",
      counted(negative, "negative weight"), " too."
    )
  }
  tables[c("from", "to")] <- lapply(tables[c("from", "to")], `[`, kept)
  tables$links <- lapply(tables$links, `[`, kept)
  tables
}

#' The name of the column that a threshold applies to
#' @param links Named list of columns.
#' @noRd
threshold_column <- function(source, links) {
  names <- as.character(names(links))
  numbers <- names[vapply(links, is.numeric, NA)]
  likely <- list(
    names[tolower(names) == "weight"], names[weight_columns(names)], numbers
  )
  name <- source$options$weight %||% Find(length, likely)
  if (length(name) != 1 || !name %in% names) {
    cause <- if (length(names) == 0) {
      "Its links have no weights, which {.arg threshold} needs."
    } else if (length(source$options$weight)) {
      "Its links have no column {describe(name)}."
    } else {
      "It is not clear which column {.arg threshold} is for."
    }
    abort_ambiguous(source, NULL, cause, lapply(numbers, function(name) {
      offer(paste("For", excerpt(name)), weight = name)
    }))
  }
  name
}

# Say what was read and assumed.
report_tables <- function(source, tables, adjacency) {
  note_way(source, tables)
  if (length(source$path)) note_network(source, tables, adjacency)
  if (length(c(source$path, source$notes))) announce_reading(source, adjacency)
  if (length(source$guesses)) warn_of_guesses(source, tables)
}

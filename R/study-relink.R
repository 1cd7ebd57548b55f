# A network with the same nodes and other links, as null models and the noise
# study need it.

#' The settings for a network whose links were replaced
#' @param ends Integer matrix of two columns: the new links.
#' @param origins Function of the new links' ends, in their final order: for
#'   each, the old link whose length, cost and other attributes it takes.
#' @noRd
relinked_settings <- function(settings, ends, origins) {
  old <- settings$adjacency
  scenario <- settings$scenario
  settings$adjacency <- new_adjacency(
    old$nodes, ends[, 1], ends[, 2], old$names, has_direction(old)
  )
  reads_attributes <- length(scenario$outcome[["fun"]]) > 0 ||
    length(method_weights(settings$methods, settings$options)) > 0
  by_link <- goes_by_link(scenario$outcome)
  if (!reads_attributes && !by_link && scenario$of == "nodes") {
    return(settings)
  }
  ends <- adjacency_links(settings$adjacency)
  like <- origins(ends)
  if (reads_attributes) settings <- with_attributes_of(settings, old, like)
  if (length(scenario$outcome[["ends"]])) {
    settings$scenario$outcome[c("ends", "length")] <-
      list(ends, scenario$outcome$length[like])
  } else if (by_link) {
    chances <- scenario$outcome$probability
    chances$probability_ends <- ends
    chances$probability <- chances$probability[like]
    settings$scenario$outcome$probability <- chances
  }
  if (scenario$of == "links") {
    settings$scenario[c("cost", "protected")] <-
      list(scenario$cost[like], which(like %in% scenario$protected))
  }
  settings
}

#' Settings whose network has the attributes of another, and whose options
#' `length` and `weight` go by its own links
#' @param old That other adjacency.
#' @param like Integer vector: the link of `old` that each link takes after.
#' @noRd
with_attributes_of <- function(settings, old, like) {
  whole <- scenario_adjacency(merged_graph(old), settings$scenario["directed"])
  tables <- origin_tables(whole)
  columns <- lapply(tables$links, `[`, match(like, tables$link))
  graph <- adjacency_graph(settings$adjacency)
  graph <- set_attributes(graph, columns, igraph::set_edge_attr)
  graph <- set_attributes(graph, tables$nodes, igraph::set_vertex_attr)
  settings$adjacency$origin <- new_origin(graph)
  for (name in names(Filter(length, settings$options[c("length", "weight")]))) {
    by_link <- link_option(settings$options[[name]], old, name)
    settings$options[[name]] <- by_link[like]
  }
  settings
}

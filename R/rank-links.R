#' Link rankings
#'
#' With `of = "links"`, a ranking function returns a `link_ranking`. It prints,
#' plots, compares and is measured as a [node_ranking] is, and is a plain list
#' with the same parts.
#'
#' * `score`, `rank` and `se` have an entry for each edge of the graph as it was
#'   given, so `E(g)$x <- ranking$score` is right. A loop has `NA`, and repeated
#'   links, which are one link, share their entry.
#' * `order`: edge indices, most vital first, with the first edge of each link.
#' * `edges`: the vertex indices `from` and `to` of each edge, and the number of
#'   its `link`. The scenario in `params` goes by those numbers.
#' * `nodes` and `names`: the number of nodes, and their names or `NULL`.
#'
#' Equal scores keep the order of the links' ends.
#'
#' @param x,object A `link_ranking`.
#' @inheritParams node_ranking
#' @return `as.data.frame()` gives a row for each ranked link, by rank, with its
#'   ends as `from` and `to`: names if the graph has names, else vertex indices.
#'   The other columns and methods are those of a [node_ranking].
#' @name link_ranking
#' @examples
#' g <- igraph::make_graph("Zachary")
#' cuts <- attack_rank(g, of = "links", seed = 1)
#' cuts
#' robustness(g, cuts)
#' igraph::E(g)[cuts$order[1:3]]
NULL

# Inside, a link ranking is `by_link`: its scores, ranks and order go by the
# links of the simple graph, so that it is shaped as a node ranking is.

# The form of a ranking that users get.
by_edge <- function(ranking) {
  if (!isTRUE(ranking$by_link)) {
    return(ranking)
  }
  link <- ranking$edges$link
  ranking$order <- match(ranking$order, link)
  ranking$by_link <- NULL
  index_ranking(ranking, link)
}

# The form of a ranking that is used inside.
by_link <- function(ranking) {
  if (!inherits(ranking, "link_ranking") || isTRUE(ranking$by_link)) {
    return(ranking)
  }
  link <- ranking$edges$link
  ranking$order <- link[ranking$order]
  ranking$by_link <- TRUE
  index_ranking(ranking, match(seq_len(max(link, 0, na.rm = TRUE)), link))
}

#' A ranking with its scores, ranks and errors at some positions
#' @param index Integer vector.
#' @noRd
index_ranking <- function(ranking, index) {
  for (field in c("score", "rank", "se")) {
    ranking[field] <- list(ranking[[field]][index])
  }
  ranking
}

# A ranking of an adjacency's links, with what ties it to the graph as given.
with_edges <- function(ranking, adjacency) {
  ranking$edges <- list2DF(origin_tables(adjacency)[c("from", "to", "link")])
  ranking[c("nodes", "names", "by_link")] <-
    list(adjacency$nodes, adjacency$names, TRUE)
  structure(ranking, class = "link_ranking")
}

#' The vertex indices of the ends of some of a ranking's links
#' @param links Integer vector.
#' @noRd
ranked_ends <- function(ranking, links = seq_along(ranking$score)) {
  edges <- match(links, ranking$edges$link)
  list(from = ranking$edges$from[edges], to = ranking$edges$to[edges])
}

# A link ranking for a graph with the same links, in whatever order.
align_links <- function(ranking, adjacency, arg) {
  if (ranking$nodes != adjacency$nodes) {
    refuse_other_graph(ranking$nodes, NULL, adjacency, arg, scores = FALSE)
  }
  nodes <- place_nodes(
    ranking$names, adjacency, arg, "ranking$order, of = \"links\""
  )
  if (has_direction(adjacency) && !scenario_of(ranking)$directed) {
    return(links_as_arcs(ranking, adjacency, arg))
  }
  ends <- ranked_ends(ranking)
  links <- find_links(adjacency, nodes[ends$from], nodes[ends$to])
  if (anyNA(links) || length(links) != adjacency$links) {
    abort(c(
      "{.arg {arg}} was made for other links than {.arg graph} has.",
      i = "Rank the graph that you are measuring, with the same
           {.arg directed}."
    ), "ranking")
  }
  with_edges(move_ranking(ranking, links, nodes), adjacency)
}

# A ranking of two-way links, in which each arc takes its link's place.
links_as_arcs <- function(ranking, adjacency, arg) {
  ranking <- align_links(ranking, two_way(adjacency), arg)
  params <- ranking$params
  item <- two_way_items(adjacency, params)
  params$protected <- which(item %in% params[["protected"]])
  # The cost of a link does not tell that of each of its two arcs.
  params$cost <- params[["cost"]][if (anyDuplicated(item)) item * NA else item]
  by_link(ranking_of_arcs(ranking, adjacency, item, params))
}

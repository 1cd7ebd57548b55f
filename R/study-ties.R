# Repeated attacks, with ties broken at random. A ranking keeps equal scores in
# vertex order, so one run of it also measures how the nodes were numbered.

#' Rank by each method once for each seed, and measure every ranking
#'
#' A method that draws nothing is run once, and only its ties are drawn again.
#' @param seeds Integer vector.
#' @param measure Function of a ranking and a seed. It returns a list, which
#'   says whether it was `sampled`; if not, it serves again for the same order.
#' @return A list of the `first` rankings, and of each method's `runs`: what
#'   `measure` gave for each seed. Both are named by label.
#' @noRd
repeat_rankings <- function(settings, seeds, threads, measure) {
  methods <- settings$methods
  adaptive <- vapply(methods, is_adaptive, NA)
  seeded <- vapply(methods, uses_seed, NA)
  rank <- function(chosen, seed, by = rank_by_methods) {
    settings$methods <- methods[chosen]
    if (any(chosen)) by(settings, seed, threads)
  }
  fixed <- rank(!adaptive & !seeded, NULL)
  progress <- if (length(seeds) > 1) progress_bar("Repeating")
  runs <- lapply(methods, function(method) list())
  for (at in seq_along(seeds)) {
    advance(progress, (at - 1) / length(seeds))
    rankings <- c(
      lapply(c(fixed, rank(seeded, seeds[at])), shuffle_ties, seeds[at]),
      rank(adaptive, seeds[at], rank_renumbered)
    )[names(methods)]
    if (at == 1) first <- rankings
    for (label in names(methods)) {
      known <- at > 1 && !runs[[label]][[1]]$sampled &&
        identical(rankings[[label]]$order, first[[label]]$order)
      runs[[label]][[at]] <-
        if (known) runs[[label]][[1]] else measure(rankings[[label]], seeds[at])
    }
  }
  list(first = first, runs = runs)
}

#' Whether a method ranks again after each removal
#' @inheritParams uses_seed
#' @noRd
is_adaptive <- function(method) {
  rlang::is_string(method) && isTRUE(records$method[[method]]$adaptive)
}

# A ranking whose equal scores come in a random order. One whose order does not
# follow from its scores stays as it is.
shuffle_ties <- function(ranking, seed) {
  ranking <- by_link(ranking)
  score <- unname(ranking$score)
  by_score <- function(items) {
    protected_last(
      items[order_scores(score[items])], ranking$params[["protected"]],
      length(score)
    )
  }
  follows <- !anyNA(score) && !is_adaptive(ranking$method) &&
    identical(by_score(seq_along(score)), ranking$order)
  if (follows) {
    ranking$order <- by_score(with_seed(seed, sample.int(length(score))))
    ranking$rank[ranking$order] <- seq_along(score)
  }
  by_edge(ranking)
}

# Each method's ranking, made with the nodes numbered at random. An adaptive
# method needs this, since the way that one tie falls changes the later scores.
rank_renumbered <- function(settings, seed, threads) {
  adjacency <- settings$adjacency
  scenario <- settings$scenario
  nodes <- with_seed(seed, sample.int(adjacency$nodes))
  moved <- move_links(adjacency_links(adjacency), nodes)
  items <- if (scenario$of == "links") order(moved$order) else nodes
  settings$adjacency <- new_adjacency(
    adjacency$nodes, moved$ends[, 1], moved$ends[, 2],
    directed = has_direction(adjacency)
  )
  for (name in names(set_parts(scenario))) {
    settings$scenario[[name]] <-
      scenario_parts[[name]]$move(scenario[[name]], items, nodes)
  }
  lapply(rank_by_methods(settings, seed, threads), function(ranking) {
    ranking <- by_link(ranking)
    restored <- new_ranking(
      adjacency, ranking$method, ranking$score[items],
      order(items)[ranking$order],
      params = scenario_params(scenario[removal_parts]), fresh = FALSE
    )
    restored$note <- ranking$note
    restored
  })
}

# Hitting sets: a few items, of which each of some attacks holds at least one.
# Inside, the attacks are the rows of a logical matrix, and items its columns.

#' A hitting set of at most `size` items, near to a start if possible
#'
#' It gives the `items`, or `NULL` if none was found; whether it is `proven`
#' that there is none; and the `steps` of work that it took.
#' @param attacks List of integer vectors, the most harmful first.
#' @param start Integer vector of `size` items.
#' @param tuning List, from `guard_tuning()`.
#' @noRd
hitting_set <- function(attacks, start, tuning) {
  if (length(start) == 0 || any(lengths(attacks) == 0)) {
    return(list(proven = TRUE, steps = 0))
  }
  items <- unique(c(start, unlist(attacks)))
  holds <- matrix(FALSE, length(attacks), length(items))
  holds[cbind(
    rep(seq_along(attacks), lengths(attacks)), match(unlist(attacks), items)
  )] <- TRUE
  found <- hit_by_swaps(holds, seq_along(start), tuning$swaps)
  moves <- found$moves
  if (is.null(found$columns)) {
    found <- hit_by_branching(holds, length(start), tuning$branches)
    moves <- moves + found$moves
  }
  list(
    items = if (length(found$columns)) items[found$columns],
    proven = isTRUE(found$proven),
    steps = 5 * length(holds) + moves * tuning$move_steps
  )
}

#' Local search with row weights (Gao, Yao, Weise and Li 2015)
#'
#' Each move takes in a member of an attack that is missed, and drops the member
#' that is least needed. An attack gains weight for as long as it is missed,
#' which drives the search out of local optima.
#' @param holds Logical matrix: whether each attack holds each item.
#' @param columns Integer vector: the start.
#' @param most Number: how many moves to try.
#' @noRd
hit_by_swaps <- function(holds, columns, most) {
  weight <- rep(1, nrow(holds))
  hits <- rowSums(holds[, columns, drop = FALSE])
  moved <- numeric(ncol(holds))
  for (move in seq_len(most)) {
    missed <- which(hits == 0)
    if (length(missed) == 0) {
      return(list(columns = columns, moves = move))
    }
    members <- which(holds[missed[sample.int(length(missed), 1)], ])
    gain <- weight[missed] %*% holds[missed, members, drop = FALSE]
    taken <- members[best_and_oldest(gain, moved[members])]
    hits <- hits + holds[, taken]
    alone <- which(hits == 1)
    loss <- weight[alone] %*% holds[alone, columns, drop = FALSE]
    at <- best_and_oldest(-loss, moved[columns])
    hits <- hits - holds[, columns[at]]
    moved[c(taken, columns[at])] <- move
    columns[at] <- taken
    weight <- weight + (hits == 0)
  }
  list(moves = most)
}

#' The position of the highest score. A tie goes to what has been still for
#' longest, and then by lot.
#' @param score,moved Double vectors: the latter is when each last moved.
#' @noRd
best_and_oldest <- function(score, moved) {
  best <- which(score == max(score))
  best[which.min(moved[best] + stats::runif(length(best)))]
}

#' Depth-first search, which finds a hitting set or proves that there is none
#'
#' It branches on the members of the smallest attack that is missed. A member
#' that has been tried is barred from the later branches.
#' @param size Whole number: the most items.
#' @inheritParams hit_by_swaps
#' @noRd
hit_by_branching <- function(holds, size, most) {
  stack <- list(list(
    columns = integer(), missed = seq_len(nrow(holds)),
    open = seq_len(ncol(holds))
  ))
  for (move in seq_len(most)) {
    branch <- stack[[1]]
    if (length(branch$missed) == 0) {
      return(list(columns = branch$columns, moves = move))
    }
    stack <- c(branches_of(branch, holds, size), stack[-1])
    if (length(stack) == 0) {
      return(list(proven = TRUE, moves = move))
    }
  }
  list(moves = most)
}

#' The branches below one, the most promising first
#' @param branch List of the `columns` taken, the rows that they have `missed`,
#'   and the columns that are still `open`.
#' @inheritParams hit_by_branching
#' @noRd
branches_of <- function(branch, holds, size) {
  rest <- holds[branch$missed, branch$open, drop = FALSE]
  hits <- colSums(rest)
  members <- which(rest[which.min(rowSums(rest)), ])
  members <- members[order(-hits[members])]
  # A member must hit what the other places could not, even at their best.
  others <- size - length(branch$columns) - 1
  members <- members[hits[members] + others * max(hits, 0) >= nrow(rest)]
  lapply(seq_along(members), function(at) {
    list(
      columns = c(branch$columns, branch$open[members[at]]),
      missed = branch$missed[!rest[, members[at]]],
      open = branch$open[-c(members[seq_len(at)], which(hits == 0))]
    )
  })
}

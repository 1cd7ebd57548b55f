# Totals, sample sizes and the like, which stand beside a matrix and are no
# nodes. A `line` is one row or column; see table-matrix.R for `cells`.

total_names <- paste0(
  "^((grand|row|col|column) )?(totals?|totale|totaal|totaux|sum|suma|soma|",
  "summe|somme|gesamt|insgesamt|all)$"
)
summary_names <- paste0(
  "\\b(totals?|sum|mean|average|sample ?size|sampled|examined|abundance|",
  "frequency|(num|number|no|n) of)\\b|^n($| [a-z])"
)

# Cells without the summaries among their first and last rows and columns.
drop_summaries <- function(source, cells) {
  for (side in if (!identical(source$options$ids, "text")) 1:2) {
    index <- c("row", "column")[side]
    labels <- cells[[paste0(index, "s")]]
    at <- Find(
      function(at) is_summary(source, cells, side, at),
      if (length(labels) > 1) c(length(labels), 1)
    )
    if (length(at)) {
      add_note(source, excerpt(labels[at]), " is no node, and is left out.")
      cells <- keep_cells(cells, cells[[index]] != at)
      cells[[index]] <- cells[[index]] - (cells[[index]] > at)
      cells[[paste0(index, "s")]] <- labels[-at]
      cells$size[side] <- length(labels) - 1L
      return(drop_summaries(source, cells))
    }
  }
  cells
}

#' Whether a line sums up the others
#'
#' It does if it is their sum. It is guessed to if it has no gaps, and either is
#' named as a summary or is the one line that keeps a matrix from being square.
#' @param side,at Whole numbers: 1 for a row or 2 for a column, and which.
#' @noRd
is_summary <- function(source, cells, side, at) {
  own <- cells[[c("rows", "columns")[side]]]
  across <- cells[[c("columns", "rows")[side]]]
  inside <- cells[[c("row", "column")[side]]] == at
  value <- replace(cells$value, !is.finite(cells$value), 0)
  total <- is_named(own[at], total_names)
  # "N" may be one of several letters, or of the points of the compass.
  others <- utils::head(own[-at], top_rows)
  named <- total | is_named(own[at], summary_names) &
    mean(is_named(others, summary_names) | nchar(others) == 1) < 0.5
  node <- own[at] %in% across
  spare <- all(is.null(source$options$bipartite), length(across) > 2) &&
    length(match_margins(across, own[-at])) > 0
  if (!any(named, spare, sum(value[inside]) > sum(value) / 3)) {
    return(FALSE)
  }
  # Along the line: its values, the sum of the rest, and that sum's parts.
  position <- factor(cells[[c("column", "row")[side]]], 1:cells$size[3 - side])
  along <- function(x) tapply(x, position, sum, default = 0)
  line <- along(value * inside)
  parts <- along(!inside)
  # The corner between two summaries may hold anything.
  inner <- !seq_along(line) %in% which(is_named(c(across, ""), summary_names))
  adds_up <- all((abs(2 * line - along(value)) <= abs(line) / 50)[inner])
  if (all(adds_up, total | sum(parts > 1) > 3)) {
    return(TRUE)
  }
  # A node is like the others on the diagonal, as in a table of correlations.
  diagonal <- unique(value[cells$row == cells$column])
  guessed <- (named | spare) & !(node & (!total | length(diagonal) == 1)) &
    !any((line == 0 & (parts > 0 | !total))[inner])
  title <- excerpt(own[at])
  if (guessed) {
    add_guess(
      source, paste(title, "is taken to sum up the others."),
      list(format = "adjacency"),
      list(if (length(source$path)) offer("If it is a node", ids = "text"))
    )
  }
  if (all(total, !guessed)) add_note(source, title, " is no sum, but a node.")
  guessed
}

# How the vignettes set our figures beside the printed ones.

abbreviations <- c(
  ep = "EP", degree = "DC", closeness = "CC", eigenvector = "EC",
  collective_influence = "CI", adaptive_degree = "AD"
)

# One of Tables 2 to 5, as a matrix of networks by methods.
printed_table <- function(number) {
  rows <- utils::read.csv(
    system.file("paper", "printed.csv", package = "eprank"), comment.char = "#"
  )
  rows <- rows[rows$table == number, ]
  table <- as.matrix(rows[abbreviations])
  rownames(table) <- rows$network
  table[, !is.na(table[1, ])]
}

# A named list of data frames as one, with the names in the column `network`.
join_networks <- function(parts) {
  joined <- do.call(rbind, unname(parts))
  joined$network <- rep(
    factor(names(parts), names(parts)), vapply(parts, nrow, 0L)
  )
  joined
}

# One column of tidy rows, as a matrix of `by` by methods.
our_table <- function(rows, column, by) {
  rows <- rows[rows$method %in% names(abbreviations), ]
  in_order <- function(values) factor(values, unique(values))
  groups <- list(in_order(rows[[by]]), in_order(abbreviations[rows$method]))
  tapply(rows[[column]], groups, mean)
}

# Our figures, each with the printed one in brackets. Where `far` is TRUE, the
# pair is in bold.
beside <- function(ours, printed, format = "%.4f", far = FALSE) {
  cells <- sprintf(paste0(format, " (", format, ")"), ours, printed)
  cells[far] <- paste0("**", cells[far], "**")
  matrix(cells, nrow(ours), dimnames = dimnames(ours))
}

# The sentence that says which kind of result a vignette is showing.
provenance <- function(recompute, stored) {
  if (recompute) {
    return("The results on this page were **computed as it was built**.")
  }
  paste0(
    "This page shows **stored results**, made with igraph ", stored$igraph,
    " by the code that it shows."
  )
}

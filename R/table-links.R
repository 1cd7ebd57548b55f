# A table with a link in each row, once its ends are known. Files and objects
# both come here with `edges`: the `labels` of their ids, and each row's `from`
# and `to`, as positions among those.

#' The tables of a list of links
#' @param ends,weights Integer vectors: the columns of ends, and of weights.
#' @param read Function that gives some columns by position, as a typed list.
#' @param kind `NULL`, or the kind of network that a KONECT file declares.
#' @noRd
edge_tables <- function(source, edges, names, ends, weights, read,
                        kind = NULL) {
  two_mode <- source$options$bipartite %||% if (length(kind)) kind == "bip"
  tables <- labelled_tables(
    edges$labels, edges$from, edges$to, isTRUE(two_mode)
  )
  if (is.null(two_mode)) check_kinds(source, tables, names[ends])
  tables$weighted <- length(weights) > 0
  if (follows_arcs(source)) {
    tables <- orient_links(source, tables, names, ends)
    said <- setdiff(which(tolower(names) %in% direction_names), ends)
    if (length(said)) tables$two_way <- two_way_rows(read(said))
  }
  if (wants_columns(source)) tables$links <- read(seq_along(names)[-ends])
  if (is.null(source$options$threshold)) {
    if (!length(c(source$options$format, kind)) && lists_all_pairs(tables)) {
      check_grid(source, tables, read(seq_along(names)[-ends]))
    }
    if (tables$weighted) note_zeros(source, tables, weights, read, names)
  }
  tables
}

# Stop if two kinds of node would be merged because they share an id.
check_kinds <- function(source, tables, names) {
  used <- function(end) tabulate(end, tables$count) > 0
  shared <- if (length(kind_columns(names))) {
    tables$names[used(tables$from) & used(tables$to)]
  }
  if (length(shared)) {
    abort_ambiguous(
      source, NULL,
      "The columns {excerpt(names[1])} and {excerpt(names[2])} sound like two
       kinds of node, but both hold {excerpt(shared[1])}.",
      list(
        offer("If that is two nodes", bipartite = TRUE),
        offer("If it is one", bipartite = FALSE)
      )
    )
  }
}

# Whether links list nearly every possible pair, as a matrix's cells do.
lists_all_pairs <- function(tables) {
  nodes <- as.double(tables$count)
  rows <- length(tables$from)
  sides <- vapply(tables[c("from", "to")], function(end) {
    sum(tabulate(end, nodes) > 0)
  }, 0)
  # A rectangle, a square with no diagonal, and one triangle of that square.
  # Small ones arise by chance.
  least <- 0.9 * c(
    min(prod(sides), if (nodes > 2) nodes * (nodes - 1)),
    if (nodes > 4) choose(nodes, 2) else Inf
  )
  if (min(sides) < 2 || rows < min(least)) {
    return(FALSE)
  }
  length(unique(tables$from * nodes + tables$to)) >= least[1] ||
    new_adjacency(nodes, tables$from, tables$to)$links >= least[2]
}

#' The values of a column in the rows that are no loops
#' @param column Any vector.
#' @noRd
link_values <- function(column, tables) {
  if (is.character(column)) column <- as_cell_values(column)
  if (is_cells(column)) as.double(column[tables$from != tables$to])
}

#' Stop if a list of all pairs has zeros, which may stand for no link
#' @param columns Named list: the other columns.
#' @noRd
check_grid <- function(source, tables, columns) {
  counter <- function(x) is.numeric(x) && identical(x + 1, seq_along(x) + 0)
  values <- lapply(Filter(Negate(counter), columns), link_values, tables)
  values <- Filter(function(x) 0 %in% x && any(x != 0, na.rm = TRUE), values)
  if (length(values)) {
    offers <- Map(function(x, name) {
      least <- min(abs(x[which(x != 0)]), 1)
      offer(
        paste("If 0 in", excerpt(name), "means no link"),
        threshold = 10^floor(log10(least)), weight = name
      )
    }, values, names(values))
    abort_ambiguous(
      source, NULL,
      "It lists every pair of nodes, or nearly, and some have 0 in
       {.val {names(values)}}. So it could be a matrix in long form.",
      c(utils::head(unname(offers), 7), list(list_offer))
    )
  }
}

#' Say that rows of zero weight are links
#'
#' A long file's weights would cost more to read than its links, so the rule is
#' stated instead.
#' @inheritParams edge_tables
#' @noRd
note_zeros <- function(source, tables, weights, read, names) {
  long <- length(tables$from) > 1e5 && length(source$path)
  zeros <- if (!long) {
    vapply(read(weights), function(x) sum(link_values(x, tables) %in% 0), 0)
  }
  if (long || any(zeros > 0)) {
    title <- column_titles(names, weights[c(which.max(zeros), 1)[1]])
    add_note(
      source, "A row with 0 in column ", title, " is a link too.",
      sprintf(" It has %s.", counted(max(zeros, 0), "such row"))[!long]
    )
  }
}

# Say if two names differ only in case, spacing, width or punctuation.
note_lookalikes <- function(source, ids) {
  # Slips of typing belong to lists short enough to be typed.
  ids <- if (length(ids) <= 1e5) ids[utf8::utf8_valid(ids)] else character()
  plain <- utf8::utf8_normalize(ids, map_case = TRUE, map_compat = TRUE)
  plain <- gsub("\\s|\\.$|(?<=\\d)[,.](?=\\d{3}\\b)", "", plain, perl = TRUE)
  twice <- anyDuplicated(plain)
  if (twice) {
    add_note(
      source, excerpt(ids[match(plain[twice], plain)]), " and ",
      excerpt(ids[twice]), " are different nodes."
    )
  }
}

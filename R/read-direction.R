# Reading with `directed = TRUE`. A reader gives each link as it is written, and
# marks as `two_way` those that the input says have no direction. Here those get
# their opposite arcs. A reader that had to choose which way the links run
# records that as the tables' `way`: the `rule` in words, whether it is
# `doubtful`, the `columns` that would reverse it, and any other `remark`.

follows_arcs <- function(source) isTRUE(source$options$directed)

link_noun <- function(source) if (follows_arcs(source)) "arc" else "link"

# Tables of arcs, if those were asked for. The opposite arcs come last, so every
# row of the input keeps its number.
as_arcs <- function(source, tables) {
  if (!follows_arcs(source)) {
    return(tables)
  }
  tables$directed <- TRUE
  linking <- tables$from != tables$to
  at <- which(linking & tables$two_way)
  if (length(at) == 0) {
    return(tables)
  }
  whole <- length(at) == sum(linking)
  if (whole) tables$way <- NULL
  add_note(source, if (whole) {
    "Its links have no direction, so each became two opposite arcs."
  } else {
    paste(
      "It has", counted(length(at), "link"), "with no direction. Such a link",
      "becomes two opposite arcs."
    )
  })
  # Some files list each two-way link from both of its ends already.
  numbers <- Filter(is.numeric, tables$links[names(tables$links) != "id"])
  if (is_mirrored(tables$from[at], tables$to[at], lapply(numbers, `[`, at))) {
    return(tables)
  }
  tables[c("from", "to")] <-
    list(c(tables$from, tables$to[at]), c(tables$to, tables$from[at]))
  tables$links <- lapply(tables$links, function(column) {
    column[c(seq_along(column), at)]
  })
  tables
}

#' Whether every link is listed both ways, equally often
#' @param from,to Numeric vectors.
#' @param values List of columns, in which the two ways must agree too.
#' @noRd
is_mirrored <- function(from, to, values = list()) {
  there <- order(from, to)
  back <- order(to, from)
  all(from[there] == to[back]) && all(to[there] == from[back]) &&
    all(vapply(values, function(x) identical(x[there], x[back]), NA))
}

#' Which links are two-way, by what a file says of each
#' @param said Atomic vector: a word such as "mutual" for each link, or whether
#'   it is directed, or NA; or `NULL`.
#' @param otherwise Logical vector: the answer where nothing is said.
#' @noRd
said_two_way <- function(said, otherwise = FALSE) {
  if (length(said) == 0) {
    return(otherwise)
  }
  said <- tolower(said)
  said %in% c("undirected", "mutual", "false", "0") |
    otherwise & !said %in% c("directed", "true", "1")
}

# The columns that may say which links are two-way, as Gephi's "Type" does.
direction_names <- c("type", "directed", "undirected")

#' Which links are two-way, by those columns
#' @param columns Named list.
#' @inheritParams said_two_way
#' @noRd
two_way_rows <- function(columns, otherwise = FALSE) {
  names(columns) <- tolower(names(columns))
  # A type such as 0 is about something else.
  type <- sub("^(true|false|0|1)$", "", tolower(columns[["type"]]))
  two_way <- said_two_way(type, said_two_way(columns[["directed"]], otherwise))
  if (is.logical(columns[["undirected"]])) {
    two_way <- said_two_way(!columns[["undirected"]], two_way)
  }
  two_way
}

# Words that make two columns a pair of ends, but do not say which way a link
# runs. Graph theory goes from tail to head, and knowledge graphs the other way;
# a citation points to the older paper, but influence comes from it.
unordered_words <- c(
  "0", "1", "a", "i", "u", "in", "tail", "parent", "winner", "plant", "host",
  "employee", "citing", "follower"
)

# The columns of a food web: what is eaten, and what eats it. Its arcs run as
# its energy does, so that basal species are the sources.
feeding_names <- c(
  "\\b(preys?|resources?|res)\\b",
  "\\b(predators?|consumers?|pred|cons?)\\b"
)

# Other names for where something comes from, and for where it goes.
flow_names <- rbind(feeding_names, c(
  "\\b(infector|infected by|donor|seller|supplier|lender|presynaptic)\\b",
  "\\b(infectee|case|recipient|buyer|customer|borrower|postsynaptic)\\b"
))

#' Which of two columns the arcs leave, going by their names: 1, 2 or NA
#' @param titles Two strings.
#' @noRd
named_tail <- function(titles) {
  flows <- function(at) any(apply(flow_names, 1, are_named, titles[at]))
  forwards <- c(flows(1:2), flows(2:1))
  if (sum(forwards) == 1) {
    return(which(forwards))
  }
  pair <- unlist(c(paired_columns(titles), twin_columns(titles))[1])
  if (length(pair) == 0) {
    return(NA)
  }
  words <- strsplit(name_words(titles[pair]), " ")
  if (any(setdiff(words[[1]], words[[2]]) %in% unordered_words)) NA else pair[1]
}

#' Whether each name matches its own pattern
#' @param patterns Character vector.
#' @noRd
are_named <- function(patterns, names) all(mapply(is_named, names, patterns))

# A table's ends, with the column that the arcs leave first. That is the one on
# the left, unless the user or the columns' names say otherwise.
arc_ends <- function(source, names, ends) {
  if (!follows_arcs(source) || length(source$options$columns)) {
    return(ends)
  }
  ends <- sort(ends)
  if (named_tail(names[ends]) %in% 2) rev(ends) else ends
}

# Tables whose links run as `arc_ends()` says. The nodes keep the order that
# they have without direction.
orient_links <- function(source, tables, names, ends) {
  if (!follows_arcs(source)) {
    return(tables)
  }
  arc <- arc_ends(source, names, ends)
  if (arc[1] != ends[1]) tables[c("from", "to")] <- tables[c("to", "from")]
  doubtful <- is.null(source$options$columns) && is_doubtful(names, arc)
  if (doubtful || length(source$path)) {
    titles <- paste("column", column_titles(names, arc), collapse = " to ")
    tables$way <- list(
      rule = paste("from", titles), doubtful = doubtful, columns = rev(arc)
    )
  }
  tables
}

#' Whether a user could well expect a table's arcs to run the other way
#'
#' Columns with no names, or with "from" and then "to", leave no doubt.
#' @param arc Two whole numbers, from `arc_ends()`.
#' @noRd
is_doubtful <- function(names, arc) {
  titles <- names[arc]
  unnamed <- all(is_named(titles, "^([vx] ?\\d+)?$"))
  arc[1] > arc[2] || are_named(feeding_names, titles) ||
    !unnamed && is.na(named_tail(titles))
}

#' The `way` of a matrix
#' @inheritParams matrix_links
#' @noRd
matrix_way <- function(from, to, value, one_mode) {
  if (one_mode && is_mirrored(from, to, list(value))) {
    return(list(
      remark = "The matrix is symmetric, so each link became two opposite arcs."
    ))
  }
  triangular <- one_mode && (all(from <= to) || all(from >= to))
  list(
    rule = "from a row to a column", doubtful = TRUE,
    remark = if (triangular) {
      paste(
        "Only one triangle of the matrix has links. If it stands for a",
        "symmetric matrix, give `directed = FALSE`."
      )
    }
  )
}

# Say which way the links were read, and if in doubt how to turn them round.
note_way <- function(source, tables) {
  way <- tables$way
  at <- if (length(way)) match(TRUE, tables$from != tables$to)
  if (!isTRUE(at > 0)) {
    return()
  }
  if (length(way$rule)) {
    ends <- c(tables$from[at], tables$to[at])
    ends <- vapply(tables$names[ends] %||% ends, excerpt, "")
    example <- paste(ends, collapse = " -> ")
    add_note(source, "Each arc goes ", way$rule, ", as in ", example, ".")
  }
  if (isTRUE(way$doubtful)) {
    advice <- turning_advice(source, way$columns)
    add_note(source, "To turn the arcs round, ", advice, ".")
  }
  if (length(way$remark)) add_note(source, way$remark)
}

#' How to get the opposite arcs from a source
#' @param columns Two whole numbers that would do it; or `NULL` for a matrix.
#' @noRd
turning_advice <- function(source, columns) {
  argument <- sprintf("columns = c(%s)", toString(columns))
  if (is.null(source$path)) {
    if (length(columns)) {
      call <- "use `as_simple_graph(%s, directed = TRUE, %s)`"
      return(sprintf(call, source$name, argument))
    }
    if (!is.data.frame(source$object)) {
      return(sprintf("transpose the matrix with `t(%s)`", source$name))
    }
    return("use `igraph::reverse_edges()` on the result of `as_simple_graph()`")
  }
  if (source$title == records$format$edgelist$title) {
    return(sprintf("give `%s`", argument))
  }
  "use `igraph::reverse_edges()` on the result"
}

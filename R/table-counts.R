# What an edge list declares of itself: in the comments of KONECT and SNAP, or
# in a first row of counts.

# The `format`, `kind`, direction and counts that comments declare.
declared_counts <- function(source) {
  lines <- first_lines(source)
  lines <- lines[cumsum(!grepl("^([#%]|$)", lines)) == 0]
  numbers <- function(line) {
    as.numeric(regmatches(line, gregexpr("[0-9]+", line))[[1]])
  }
  konect <- grep("^%\\s*(sym|asym|bip)(\\s+[a-z]+)?$", lines)[1]
  snap <- grep("^#\\s*Nodes:\\s*[0-9]+\\s+Edges:\\s*[0-9]+$", lines)[1]
  if (!is.na(konect)) {
    kind <- sub("^%\\s*([a-z]+).*", "\\1", lines[konect])
    declared <- list(
      format = "a KONECT edge list", kind = kind, directed = kind == "asym",
      columns = if (is.null(source$options$columns)) 1:2,
      names = c("", "", "weight", "time")
    )
    if (endsWith(lines[konect], "dynamic")) {
      add_note(source, "every link that ever existed, removed ones too")
    }
    if (grepl("^%\\s*[0-9]+(\\s+[0-9]+){2}$", lines[konect + 1])) {
      counts <- numbers(lines[konect + 1])
      declared$links <- counts[1]
      declared$sides <- if (kind == "bip") counts[2:3] else max(counts[2:3])
      check_node_limit(source, sum(declared$sides), konect + 1)
    }
    return(declared)
  }
  if (is.na(snap)) {
    return(list())
  }
  nodes <- numbers(lines[snap])[1]
  check_node_limit(source, nodes, snap)
  list(
    format = "a SNAP edge list", nodes = nodes, links = numbers(lines[snap])[2],
    directed = any(grepl("^#\\s*Directed", lines))
  )
}

#' Add the isolates that KONECT declares, and say if the counts disagree
#' @param declared List, from `declared_counts()`.
#' @noRd
reconcile_counts <- function(source, tables, declared) {
  sides <- declared$sides
  nodes <- declared$nodes %||% if (length(sides)) sum(sides)
  if (isTRUE(declared$links != length(tables$from))) {
    note_declared(source, declared$links, length(tables$from))
    return(tables)
  }
  if (length(sides) && nodes > tables$count) {
    tables <- number_nodes(tables, sides)
  }
  if (isTRUE(nodes != tables$count)) {
    add_note(source, "it declares ", format_count(nodes), " nodes")
  }
  tables
}

#' Stop if the first link could be the numbers of nodes and links
#' @param first Character vector: that row.
#' @noRd
check_first_link <- function(source, edges, first) {
  counts <- as_counts(first)
  links <- length(edges$line) - 1
  told <- unlist(source$options[c("header", "skip", "columns")])
  fits <- all(length(counts) %in% 2:3, !is.na(counts), rev(counts)[1] == links)
  if (length(told) || !fits || links < 3) {
    return(invisible())
  }
  ids <- as_counts(label_of(edges, unique(c(edges$from[-1], edges$to[-1]))))
  nodes <- max(counts[-length(counts)])
  if (nodes %in% c(length(ids), max(ids, 0) + 0:1) &&
        (links > 20 || !all(counts[1:2] %in% ids))) {
    abort_ambiguous(source, edges$line[1], c(
      "{paste(first, collapse = ' ')} could be a link, or the numbers of nodes
       and links.",
      i = "Give {.code header = FALSE} for a link, or {.code header = TRUE}."
    ))
  }
}

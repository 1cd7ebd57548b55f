# What KONECT and SNAP say about an edge list in the comments above it.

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
      format = "a KONECT edge list", kind = kind, directed = kind == "asym"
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
#' @param links Links.
#' @param declared List, from `declared_counts()`.
#' @noRd
reconcile_counts <- function(source, links, declared) {
  sides <- declared$sides
  nodes <- declared$nodes %||% if (length(sides)) sum(sides)
  if (isTRUE(declared$links != length(links$from))) {
    add_note(
      source, "it declares ", format_count(declared$links), " links but lists ",
      format_count(length(links$from))
    )
    return(links)
  }
  if (length(sides) && nodes > length(links$names)) {
    links <- add_isolates(links, sides)
  }
  if (length(nodes) && nodes != length(links$names)) {
    add_note(source, "it declares ", format_count(nodes), " nodes")
  }
  links
}

#' Links among all the numbers up to the declared counts, if their ids are such
#' @param links Links.
#' @param sides One whole number, or two for a two-mode network.
#' @noRd
add_isolates <- function(links, sides) {
  names <- as.character(seq_len(sides[1]))
  if (length(sides) == 2) {
    names <- two_mode_names(names, as.character(seq_len(sides[2])))
  }
  two_mode <- !is.null(links$type)
  written <- links$names
  if (two_mode) {
    written <- paste0(ifelse(links$type, "R", "L"), sub("^[LR]", "", written))
  }
  index <- match(written, names)
  if (anyNA(index)) {
    return(links)
  }
  links$names <- names
  links$from <- index[links$from]
  links$to <- index[links$to]
  if (two_mode) links$type <- rep(c(FALSE, TRUE), sides)
  links
}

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
      two_way = kind != "asym",
      columns = if (is.null(source$options$columns)) 1:2,
      names = c("", "", "weight", "time")
    )
    if (endsWith(lines[konect], "dynamic")) {
      add_note(source, "It holds every link there ever was, even if removed.")
    }
    if (grepl("^%\\s*[0-9]+(\\s+[0-9]+){2}$", lines[konect + 1])) {
      counts <- numbers(lines[konect + 1])
      declared$links <- counts[1]
      declared$sides <- if (kind == "bip") counts[2:3] else max(counts[2:3])
      check_limit(source, sum(declared$sides), "nodes", konect + 1)
    }
    return(declared)
  }
  if (is.na(snap)) {
    return(list())
  }
  nodes <- numbers(lines[snap])[1]
  check_limit(source, nodes, "nodes", snap)
  list(
    format = "a SNAP edge list", nodes = nodes, links = numbers(lines[snap])[2],
    directed = any(grepl("^#\\s*Directed", lines)),
    two_way = any(grepl("^#\\s*Undirected", lines))
  )
}

# Add the isolates that KONECT declares, and say if the counts disagree.
reconcile_counts <- function(source, tables, declared) {
  sides <- declared$sides
  nodes <- declared$nodes %||% if (length(sides)) sum(sides)
  if (isTRUE(declared$links != length(tables$from))) {
    check_link_count(source, NULL, declared$links, length(tables$from), FALSE)
    return(tables)
  }
  if (length(sides) && nodes > tables$count) {
    tables <- number_nodes(tables, sides)
  }
  if (isTRUE(nodes != tables$count)) {
    add_note(source, "It declares ", counted(nodes, "node"), ".")
  }
  tables
}

# Edges without a first row that gives the numbers of nodes and links.
#
# It takes two signs to doubt that the row is a link. In a short list, numbers
# fit by chance, so the row stays unless it also stands out from the others.
drop_counts <- function(source, edges, first, top) {
  counts <- as_counts(first)
  links <- length(edges$line) - 1
  if (any(!is.null(source$options$header), is.na(counts), links < 3,
          !length(counts) %in% 2:3)) {
    return(edges)
  }
  tabbed <- grepl("\t", first_lines(source)[edges$line[1:3]])
  spaced <- all(top$sep == " ", tabbed[1] != tabbed[2:3])
  counted <- rev(counts)[1] %in% (links * c(1, 2, 0.5))
  ends <- c(edges$from[1], edges$to[1])
  uses <- id_uses(edges) - tabulate(ends, length(edges$labels))
  if (!any(spaced, counted, uses[ends] == 0)) {
    return(edges)
  }
  ids <- as_counts(edges$labels[uses > 0])
  sized <- max(counts[-length(counts)]) %in% c(length(ids), max(ids) + 0:1)
  stray <- any(as_counts(edges$labels[ends]) > max(ids, length(ids)) + 2)
  if (sum(spaced, counted, sized, stray, na.rm = TRUE) < 2) {
    return(edges)
  }
  dropped <- any(spaced, stray, links > 20, all(uses[ends] == 0), na.rm = TRUE)
  guess_first_row(source, first, "the numbers of nodes and links", dropped)
  drop_edges(edges, if (dropped) 1L)
}

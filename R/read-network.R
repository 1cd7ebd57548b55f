#' Read a network from a file
#'
#' Works out what a file is, reads it, and says what it took it to be. If it has
#' to guess, it warns, and shows the first links. If it cannot, it stops. Either
#' way it offers the arguments that settle the matter, having tried them.
#'
#' @section Formats:
#' A file's contents decide its format, and failing that its extension.
#'
#' | `format` | Reads |
#' |---|---|
#' | `"edgelist"` | A link in each row: CSV, KONECT, SNAP, networkx and so on |
#' | `"adjacency"` | A matrix, with or without labels, or one of its triangles |
#' | `"multiplex"` | Layer, node, node, weight. The layers are merged |
#' | `"adjlist"`, `"sif"` | Each node with its neighbours, also multiline |
#' | `"mtx"` | Matrix Market, in coordinate or array form |
#' | `"pajek"`, `"gml"` | Pajek networks and projects, and GML |
#' | `"graphml"`, `"gexf"` | Nested graphs are flattened; no hyperedges |
#' | `"json"` | Node-link JSON, Cytoscape.js, graphology, JSON Graph Format |
#' | `"dl"` | UCINET DL matrices and lists. A missing value is no link |
#' | `"metis"`, `"dimacs"` | METIS graphs, and DIMACS or PACE problems |
#' | `"tntp"` | TNTP road networks. Paths can cross zones, which `zone` marks |
#' | `"matpower"` | MATPOWER cases, less branches out of service; never run |
#'
#' Any file may be compressed with gzip, bzip2 or xz, or be in a zip. An Excel
#' sheet (which needs the readxl package) is read like a text table. Of several
#' sheets, or files in a zip, the one named `edges` or `links` is read, or else
#' the one that looks like links; one named `nodes` is taken as `nodes`.
#'
#' @section Names and order:
#' Ids are labels, never indices, and become the vertex names as written: `007`
#' is not `7`, and `NA` can be a name (the message then says so). Only white
#' space outside quotes is trimmed, and an accent stored apart from its letter
#' is joined to it. If one column writes `12` and the other `12.0`, they are one
#' node. Among numbers, `NA` and the like are missing values, and an error.
#'
#' If all the ids of a list are whole numbers, the vertices come in ascending
#' order, else in order of first appearance. A file or table that declares its
#' nodes keeps their order, and its isolates. Such nodes are named by their
#' `label`, else their `name`, else their id. Two nodes with one label stay two
#' nodes, and labels that mostly repeat are classes, so they are not used.
#'
#' In a two-mode network, the vertex attribute `type` is `TRUE` for the second
#' kind of node. If the two kinds share an id, as in KONECT's bipartite files,
#' the names start with `L` and `R`.
#'
#' @inheritSection as_simple_graph How a table is read
#' @inheritSection as_simple_graph Attributes
#'
#' @section Encodings:
#' UTF-8, UTF-16, and whatever a byte-order mark or an XML declaration names are
#' recognised, with any line ending. Other text is taken as Windows-1252 if the
#' names then look Western European; the message shows one, since Central
#' European text can pass this test too. Otherwise, give `encoding`.
#'
#' @section Limits:
#' A file is refused if it unpacks to more than
#' `getOption("eprank.max_bytes", 2e9)` bytes, or declares more than
#' `getOption("eprank.max_nodes", 1e8)` nodes. Time and memory are linear in the
#' size of the file, which is held in memory while it is read. A file may have
#' up to 2 billion lines and 1 billion links, but libxml2 cannot search more
#' than about ten million elements of GraphML or GEXF.
#'
#' @section Conditions:
#' What was read is a message of class `eprank_message_read`, with its sentences
#' as `notes`. A guess is a warning of class `eprank_warning_guess`. A file that
#' cannot be read gives an error of class `eprank_error_file`, with its `path`
#' and perhaps a `line`; its narrower class may be `eprank_error_ambiguous`,
#' `eprank_error_limit` or `eprank_error_memory`. Warnings and errors hold the
#' arguments that they offer as `offers`.
#'
#' @param path String: the path of a file.
#' @param format String: `"auto"`, or one of the formats below.
#' @param ... Must be empty: the arguments after it are given by name. From
#'   `sep` on, each overrides a guess, and `NULL` leaves it to be guessed.
#' @inheritParams as_simple_graph
#' @param sep String: the character between fields. `" "` is any white space.
#' @param header Logical: whether the first row names the columns.
#' @param skip Whole number: how many lines stand above the table, comments and
#'   empty lines included.
#' @param comment String: the characters that start a comment, or `""` for none.
#' @param columns The names or numbers of the two columns that hold the ends of
#'   the links. With numbers, rows may differ in length.
#' @param ids String: `"text"` takes every id as written, even `NA` among
#'   numbers or `Total` in a matrix. `"number"` makes `007` and `7.0` one node.
#' @param bipartite Logical: whether an edge list's two columns, or a matrix's
#'   rows and columns, are different kinds of node.
#' @param encoding String: an encoding that [iconv()] knows, such as `"CP1251"`.
#' @param network A name or a number: which network of a file that holds
#'   several, or which sheet of a workbook, or file in a zip.
#' @return An undirected igraph object with vertex names, which is simple unless
#'   repeats are kept.
#' @export
#' @examples
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("Calls in May", "", "from;to", "Ann;Bob", "Bob;007"), path)
#' read_network(path)
#'
#' # A time, the two ends and a weight; and a table of the nodes.
#' writeLines(c("t,from,to,n", "5,a,b,2", "6,b,c,9", "8,c,a,4"), path)
#' people <- data.frame(id = c("a", "b", "c", "d"), age = c(31, 45, 27, 52))
#' read_network(path, nodes = people, attributes = TRUE, threshold = 3)
#' unlink(path)
read_network <- function(path, format = "auto", ..., directed = FALSE,
                         nodes = NULL, attributes = FALSE, threshold = NULL,
                         weight = NULL, combine = NULL,
                         repeats = c("merge", "keep"), sep = NULL,
                         header = NULL, skip = NULL, comment = NULL,
                         columns = NULL, ids = NULL, bipartite = NULL,
                         encoding = NULL, network = NULL) {
  check_dots(...)
  check_given(path)
  path <- check_path(path)
  readable <- Filter(function(x) is.function(x$read), records$format)
  format <- check_choice(format, union("auto", names(readable)))
  options <- graph_options(file_checks)
  if (!missing(directed)) options$directed <- check_flag(directed)
  if (format != "auto") options$format <- format
  busy_bar("Reading", file.size(path) > 4 * slow_count)
  within_memory(path, {
    source <- open_source(path, options)
    make_graph(source, file_tables(source), reading_advice)
  })
}

# The checks of the arguments that only files have.
file_checks <- list(
  sep = function(x) {
    rule <- "one ASCII character other than a quote"
    sub("^$", " ", check_pattern(x, "^[\t -!#-~]?$", rule, "sep"))
  },
  comment = function(x) {
    rule <- "one string of the ASCII characters that start a comment"
    check_pattern(x, "^[!#-~]*$", rule, "comment")
  },
  header = function(header) check_flag(header),
  skip = function(skip) check_whole(skip),
  ids = function(ids) check_choice(ids, c("text", "number")),
  encoding = function(encoding) check_string(encoding),
  network = function(network) {
    if (!is.character(network)) return(check_whole(network, 1))
    check_string(network)
  }
)

#' Check for one string that matches a pattern
#' @param x Any object.
#' @param pattern,rule Strings: the pattern, and the same in words.
#' @noRd
check_pattern <- function(x, pattern, rule, arg) {
  if (!rlang::is_string(x) || !grepl(pattern, x, useBytes = TRUE)) {
    abort("{.arg {arg}} must be {rule}, not {describe(x)}.")
  }
  x
}

# The tables of an open file. An argument that has no bearing on its format is
# refused, rather than ignored.
file_tables <- function(source) {
  record <- records$format[[source$options$format %||% "auto"]]
  if (record$name == "auto") record <- detect_format(source)
  source$title <- record$title
  tables <- record$read(source)
  allowed <- c(
    record$options, if (length(source$parts)) "network",
    if (source$title == records$format$edgelist$title) edgelist_options
  )
  given <- intersect(names(source$arguments), c(edgelist_options, "network"))
  unused <- setdiff(given, allowed)
  if (length(unused)) {
    abort(c(
      "{describe(source$name)} was read as {source$title}, which has no use for
       {.arg {unused}}.",
      i = "Leave {cli::qty(unused)}{?it/them} out, or give another
           {.arg format}."
    ))
  }
  as_arcs(source, finish_tables(source, tables))
}

# A file's tables, checked, and with only the columns that are to be kept.
finish_tables <- function(source, tables) {
  check_limit(source, tables$count, "nodes")
  nodes <- if (isTRUE(source$options$attributes)) filled_columns(tables$nodes)
  # The labels have become the names, in place of the file's own ids.
  nodes <- Filter(function(x) !identical(x, tables$names), nodes)
  renamed <- is.null(tables$type) && !identical(tables$ids, tables$names)
  if (renamed && isTRUE(source$options$attributes)) {
    nodes$id <- nodes[["id"]] %||% tables$ids
  }
  tables$nodes <- c(numbers_from_text(nodes), tables$marks)
  links <- unpack_dictionaries(filled_columns(as.list(tables$links)))
  tables$links <- numbers_from_text(links)
  tables$nodes <- c(tables$nodes, places_from_geometry(source, tables))
  text <- Filter(is.character, c(list(tables$names), nodes, tables$links))
  if (length(source$guessed)) check_decoding(source, unlist(text))
  source$bytes <- NULL
  tables
}

# Note what a user would want to know of the network that a file held.
note_network <- function(source, tables, adjacency) {
  if (!is.null(tables$type)) {
    sides <- format_count(tabulate(tables$type + 1, 2))
    add_note(
      source, "It has two kinds of node: ", sides[1], " and ", sides[2], "."
    )
  }
  if (anyDuplicated(tables$names)) {
    shared <- tables$names[anyDuplicated(tables$names)]
    add_note(source, "Some nodes share a name, such as ", excerpt(shared), ".")
  }
  if ("NA" %in% tables$names) add_note(source, "A node is named \"NA\".")
  if (is.null(c(tables$type, source$options$directed))) {
    note_two_way(source, tables)
  }
  valued <- tables$weighted || length(tables$links) > 0
  if (valued && adjacency$links > 0 && length(noise_cause(adjacency))) {
    add_note(
      source, "The network is complete or nearly so, since every weight but 0 ",
      "is a link. Give `threshold` to keep only the strong ones."
    )
  }
}

# Say that links are two-way, if the file may have meant them to go one way.
# Where it declares a direction, report_dropped() says how to keep that.
note_two_way <- function(source, tables) {
  if (tables$directed || isFALSE(tables$two_way)) {
    add_note(
      source, "Links are taken as two-way.",
      " If each goes one way, give `directed = TRUE`."[!tables$directed]
    )
  }
}

# Say what a file or table was taken to be, with a sentence for each note.
announce_reading <- function(source, adjacency) {
  withr::local_options(cli.condition_width = Inf)
  opening <- "Read {describe(source$name)} as {source$title}:
    {counted(adjacency$nodes, 'node')},
    {counted(adjacency$links, link_noun(source))}."
  inform(
    if (length(source$path)) opening else "In {.arg {source$name}}:", "read",
    body = as_bullets(source$notes, "*"), path = source$path,
    notes = source$notes
  )
}

# Check for the path of a file that exists.
check_path <- function(path, arg = "path") {
  path <- check_string(path, arg)
  if (!file.exists(path) || dir.exists(path)) {
    abort(c(
      "{.arg {arg}} must be a file, but {describe(path)}
       {if (dir.exists(path)) 'is a folder' else 'does not exist'}.",
      i = if (grepl("^[a-z]+://", path)) {
        "Fetch it first, with {.fn download.file}."
      } else {
        "The working directory is {describe(getwd())}."
      }
    ), "file")
  }
  path
}

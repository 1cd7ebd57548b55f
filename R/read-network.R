#' Read a network from a file
#'
#' Works out what a file is, reads it, and says in one line what it took it to
#' be. Where a file could be read two ways, it stops and names the line, the
#' cause and the argument that settles it.
#'
#' @section Formats:
#' A file's contents decide its format; its extension matters only for SIF,
#' adjacency lists, and Matrix Market with no banner. Any file may be
#' compressed with gzip, bzip2 or xz. Unpack zip and tar archives first.
#'
#' * `"edgelist"`: a link in each row, as from KONECT, SNAP, Network Repository,
#'   networkx, Gephi, STRING, pandas or [write.csv()].
#' * `"adjacency"`: a matrix, with or without labels, or one of its triangles.
#' * `"adjlist"`: a node and its neighbours in each row (`.adjlist`).
#' * `"sif"`: Cytoscape's node, kind of link and neighbours (`.sif`).
#' * `"mtx"`: Matrix Market, in coordinate or array form.
#' * `"pajek"`: Pajek networks and projects, with pairs, lists or a matrix.
#' * `"gml"`: GML.
#' * `"graphml"`: GraphML, with nested graphs flattened, and no hyperedges.
#'
#' An Excel workbook (which needs the readxl package) is read like a text
#' table. The sheet is the one named `edges` or `links`, or else the only one
#' with a table that is not named `nodes`, `notes` or the like.
#'
#' @section Names and order:
#' Ids are labels, never indices, and become the vertex names as written: `007`
#' is not `7`, and `NA` can be a name (the message then says so). Only white
#' space outside quotes is trimmed, and an accent stored apart from its letter
#' is joined to it.
#'
#' If all the ids of a list are whole numbers, the vertices come in ascending
#' order, else in order of first appearance. Other formats keep their own order,
#' and their isolates. So does a KONECT file that declares its counts.
#'
#' Pajek, GML and GraphML nodes are named by their `label`, else their `name`,
#' else their id. Two nodes with one label stay two nodes. GML and GraphML
#' labels that mostly repeat are classes, not names, and are not used. No other
#' attribute is read.
#'
#' In a two-mode network, the vertex attribute `type` is `TRUE` for the second
#' kind of node. If the two kinds share an id, as in KONECT's bipartite files,
#' the names start with `L` and `R`.
#'
#' @section What is guessed in a table:
#' * **Separator.** Tabs, semicolons, commas, bars or white space, whichever
#'   splits the first 500 rows best. Fields may be in double quotes.
#' * **Comments.** Lines that start with `#` or `%` and a space. A line such as
#'   `#rstats,#python` is a link if other names look like that, and a comment if
#'   the ids are numbers or it does not fit the table.
#' * **Titles.** Rows above the table that do not fit it are passed over, as are
#'   empty rows, a row of units and a row of totals.
#' * **Header.** The first row is a header if it has known names, or words above
#'   numbers. It is a link if its ids appear again.
#' * **Columns.** Those named as a pair (`source` and `target`, `from` and `to`,
#'   `protein1` and `protein2`, `fbus` and `tbus`, and the like), or else the
#'   first two after any row names. If the first could be the id of a link, give
#'   `columns`. If columns such as `plant` and `pollinator` share an id, give
#'   `bipartite`.
#' * **Zeros.** Every row is a link, even if its weight or count is 0, and the
#'   message counts such rows (above 100,000 rows, it only states the rule). A
#'   table of every possible pair, with zeros, could be a matrix in long form:
#'   remove those rows, or give `format = "edgelist"` to keep them.
#' * **Numbers.** If one column writes `12` and the other `12.0`, they are one
#'   node. Among numbers, `NA` and the like are missing values, and an error.
#' * **Matrix.** A table of numbers is a matrix if its row and column labels
#'   match, or if it is square or largely zeros. Every cell that is not zero or
#'   empty is a link. If it is not square and no label is on both sides, it is
#'   two-mode. If some are, as in a food web, `bipartite = FALSE` gives one node
#'   for each name; see [as_simple_graph()].
#'
#' @section Encodings:
#' UTF-8, UTF-16, and whatever a byte-order mark or an XML declaration names are
#' recognised, with any line ending. Other text is taken as Windows-1252 if the
#' names then look Western European; the message shows one, since Central
#' European text can pass this test too. Otherwise, give `encoding`.
#'
#' @section Limits:
#' A file that declares more nodes than `getOption("eprank.max_nodes", 1e8)` is
#' refused before anything is allocated for them. Time and memory are linear in
#' the size of the file, which is held in memory while it is read. A file may
#' have up to 2 billion lines and 1 billion links.
#'
#' @section Conditions:
#' The line that says what was read is a message of class `eprank_message_read`.
#' What was dropped is said as in [as_simple_graph()]. A file that cannot be
#' read gives an error of class `eprank_error_file`, with the fields `path` and
#' (where one line is to blame) `line`. Its narrower class may be
#' `eprank_error_ambiguous` or `eprank_error_limit`.
#'
#' @param path String: the path of a file.
#' @param format String: `"auto"`, or one of the formats below.
#' @param ... Must be empty: the arguments after it are given by name. Each
#'   overrides a guess, and `NULL` leaves it to be guessed.
#' @param sep String: the character between fields. `" "` is any white space.
#' @param header Logical: whether the first row names the columns.
#' @param skip Whole number: how many lines stand above the table, comments and
#'   empty lines included.
#' @param comment String: the characters that start a comment, or `""` for none.
#' @param columns The names or numbers of the two columns that hold the ends of
#'   the links. With numbers, rows may differ in length.
#' @param ids String: `"text"` takes every id of an edge list as written, even
#'   `NA` among numbers. `"number"` makes `7`, `007` and `7.0` one node.
#' @param bipartite Logical: whether an edge list's two columns, or a matrix's
#'   rows and columns, are different kinds of node.
#' @param encoding String: an encoding that [iconv()] knows, such as `"CP1251"`.
#' @param network A name or a number: which network of a file that holds
#'   several, or which sheet of a workbook.
#' @return A simple undirected igraph object with vertex names.
#' @export
#' @examples
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("Calls in May", "", "from;to", "Ann;Bob", "Bob;007"), path)
#' read_network(path)
#'
#' # A time, and then the two ends.
#' writeLines(c("100 1 2", "120 2 3", "140 3 1", "160 3 4"), path)
#' try(read_network(path))
#' read_network(path, columns = c(2, 3))
#' unlink(path)
read_network <- function(path, format = "auto", ..., sep = NULL, header = NULL,
                         skip = NULL, comment = NULL, columns = NULL,
                         ids = NULL, bipartite = NULL, encoding = NULL,
                         network = NULL) {
  check_dots(...)
  check_given(path)
  path <- check_path(path)
  format <- check_choice(format, c("auto", names(format_options)))
  options <- list(
    sep = check_separator(sep),
    header = if (!is.null(header)) check_flag(header),
    skip = if (!is.null(skip)) check_whole(skip),
    comment = check_comment(comment), columns = check_columns(columns),
    ids = if (!is.null(ids)) check_choice(ids, c("text", "number")),
    bipartite = if (!is.null(bipartite)) check_flag(bipartite),
    encoding = if (!is.null(encoding)) check_string(encoding),
    network = check_network(network), max_nodes = max_nodes()
  )
  busy_bar("Reading", file.size(path) > 4 * slow_count)
  source <- open_source(path, options)
  if (!is.null(source$workbook)) unpack_workbook(source)
  if (format == "auto") format <- detect_format(source)
  links <- switch(format,
    mtx = read_market(source), pajek = read_pajek(source),
    gml = read_gml(source), graphml = read_graphml(source),
    sif = read_sif(source), adjlist = read_adjlist(source),
    read_table(source, format)
  )
  check_options_used(source, options, format, links)
  finish_reading(source, links)
}

# The arguments that bear on each format, besides `encoding`.
format_options <- list(
  edgelist = c(
    "sep", "header", "skip", "comment", "columns", "ids", "bipartite"
  ),
  adjacency = c("sep", "header", "skip", "comment", "bipartite"),
  adjlist = c("sep", "header", "skip", "comment"),
  sif = c("sep", "header", "skip", "comment"),
  mtx = c("skip", "bipartite"), pajek = c("skip", "network"),
  gml = c("skip", "network"), graphml = "network"
)

#' Refuse an argument that had no bearing on the format, rather than ignore it
#' @param options Named list: the arguments as given.
#' @param format String, where "auto" is a table.
#' @param links Links.
#' @noRd
check_options_used <- function(source, options, format, links) {
  if (format == "auto") format <- "edgelist"
  allowed <- c(
    format_options[[format]], "encoding", "max_nodes",
    if (!is.null(source$workbook)) "network"
  )
  unused <- setdiff(names(options)[lengths(options) > 0], allowed)
  if (length(unused)) {
    abort(c(
      "{describe(source$name)} was read as {links$format}, which has no use for
       {.arg {unused}}.",
      i = "Leave {cli::qty(unused)}{?it/them} out, or give another
           {.arg format}."
    ))
  }
}

#' Make the graph, and say what was read and what was dropped
#' @param links Links.
#' @noRd
finish_reading <- function(source, links) {
  nodes <- length(links$names)
  check_node_limit(source, nodes)
  check_decoding(source, links$names)
  source$bytes <- NULL
  adjacency <- new_adjacency(nodes, links$from, links$to)
  graph <- set_attributes(
    adjacency_graph(adjacency), list(name = links$names, type = links$type),
    igraph::set_vertex_attr
  )
  if (!is.null(links$type)) {
    add_note(
      source, "two-mode, ", format_count(sum(!links$type)), " + ",
      format_count(sum(links$type))
    )
  }
  if (anyDuplicated(links$names)) {
    shared <- links$names[anyDuplicated(links$names)]
    add_note(source, "some nodes share a name, such as ", excerpt(shared))
  }
  if ("NA" %in% links$names) add_note(source, "a node is named \"NA\"")
  announce_reading(source, links$format, adjacency)
  report_dropped(
    links$directed, links$weights, adjacency$loops,
    repeats = length(links$from) - adjacency$loops - adjacency$links
  )
  graph
}

#' Say in one line what a file was taken to be
#' @param format String.
#' @noRd
announce_reading <- function(source, format, adjacency) {
  withr::local_options(cli.condition_width = Inf)
  notes <- source$notes
  if (length(notes)) {
    format <- paste0(format, " (", paste(notes, collapse = "; "), ")")
  }
  inform(
    "Read {describe(source$name)} as {format}:
     {format_count(adjacency$nodes)} {cli::qty(adjacency$nodes)}node{?s},
     {format_count(adjacency$links)} {cli::qty(adjacency$links)}link{?s}.",
    "read", path = source$path, notes = notes
  )
}

# The most nodes that a file may declare.
max_nodes <- function() {
  limit <- check_number(
    getOption("eprank.max_nodes", 1e8), 0, Inf,
    arg = "options(eprank.max_nodes)"
  )
  min(limit, .Machine$integer.max - 2)
}

# Check for the path of a file that exists.
check_path <- function(path, arg = "path") {
  path <- check_string(path, arg)
  if (!file.exists(path) || dir.exists(path)) {
    abort(c(
      if (dir.exists(path)) {
        "{.arg {arg}} must be a file, but {describe(path)} is a folder."
      } else {
        "{.arg {arg}} must be a file, but {describe(path)} does not exist."
      },
      i = if (grepl("^[a-z]+://", path)) {
        "Fetch it first, with {.fn download.file}."
      } else {
        "The working directory is {describe(getwd())}."
      }
    ), "file")
  }
  path
}

#' Whether a value is one string that matches a pattern
#' @param x Any object.
#' @param pattern String.
#' @noRd
is_string_like <- function(x, pattern) {
  rlang::is_string(x) && grepl(pattern, x, perl = TRUE, useBytes = TRUE)
}

# Check the argument `sep`.
check_separator <- function(sep) {
  if (identical(sep, "")) {
    return(" ")
  }
  if (!is.null(sep) && !is_string_like(sep, "^[\t -!#-~]$")) {
    abort(
      "{.arg sep} must be one ASCII character other than a quote, not
       {describe(sep)}."
    )
  }
  sep
}

# Check the argument `comment`.
check_comment <- function(comment) {
  if (!is.null(comment) && !is_string_like(comment, "^[!#-~]*$")) {
    abort(
      "{.arg comment} must be one string of the ASCII characters that start a
       comment, or {.code \"\"} for none, not {describe(comment)}."
    )
  }
  comment
}

# Check the argument `network`.
check_network <- function(network) {
  if (is.null(network)) {
    return(NULL)
  }
  if (is.character(network)) check_string(network) else check_whole(network, 1)
}

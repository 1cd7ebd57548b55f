#' Read a network from a file
#'
#' Detects the format, reads the file, and says in one line what it took it to
#' be.
#' @param path String: the file.
#' @param format String.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param sep,header,skip,comment,columns,ids,bipartite,encoding,network Each
#'   overrides a guess.
#' @return A simple undirected igraph object with vertex names.
#' @export
#' @examples
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("source,target", "Ann,Bob", "Bob,007"), path)
#' read_network(path)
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
  edgelist = c("sep", "header", "skip", "comment", "columns", "ids", "bipartite"),
  adjacency = c("sep", "header", "skip", "comment", "bipartite"),
  adjlist = c("sep", "header", "skip", "comment"),
  sif = c("sep", "header", "skip", "comment"),
  mtx = c("skip", "bipartite"), pajek = c("skip", "network"),
  gml = c("skip", "network"), graphml = "network"
)

#' Refuse an argument that had no bearing on the format, rather than ignore it
#' @param source A source.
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
#' @param source A source.
#' @param links Links.
#' @noRd
finish_reading <- function(source, links) {
  nodes <- length(links$names)
  check_node_limit(source, nodes)
  check_decoding(source, links$names)
  source$bytes <- NULL
  adjacency <- new_adjacency(nodes, links$from, links$to, links$names)
  graph <- adjacency_graph(adjacency)
  if (!is.null(links$type)) {
    graph <- igraph::set_vertex_attr(graph, "type", value = links$type)
    add_note(
      source, "two-mode, ", format_count(sum(!links$type)), " + ",
      format_count(sum(links$type))
    )
  }
  if (anyDuplicated(links$names)) {
    shared <- links$names[anyDuplicated(links$names)]
    add_note(source, "some nodes share a name, such as ", excerpt(shared))
  }
  announce_reading(source, links$format, adjacency)
  report_dropped(
    links$directed, links$weights, adjacency$loops,
    repeats = length(links$from) - adjacency$loops - adjacency$links
  )
  graph
}

#' Say in one line what a file was taken to be
#' @param source A source.
#' @param format String.
#' @param adjacency An adjacency.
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

#' The most nodes that a file may declare
#' @noRd
max_nodes <- function() {
  limit <- check_number(
    getOption("eprank.max_nodes", 1e8), 0, Inf,
    arg = "options(eprank.max_nodes)"
  )
  min(limit, .Machine$integer.max - 2)
}

#' Check for the path of a file that exists
#' @param path Any object.
#' @param arg String: the argument's name.
#' @noRd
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

#' Check the argument `sep`
#' @param sep Any object.
#' @noRd
check_separator <- function(sep) {
  if (identical(sep, "")) {
    return(" ")
  }
  if (!is.null(sep) && !(rlang::is_string(sep) && grepl("^[\t -!#-~]$", sep, perl = TRUE))) {
    abort(
      "{.arg sep} must be one ASCII character other than a quote, not
       {describe(sep)}."
    )
  }
  sep
}

#' Check the argument `comment`
#' @param comment Any object.
#' @noRd
check_comment <- function(comment) {
  if (!is.null(comment) &&
        !(rlang::is_string(comment) && grepl("^[!#-~]*$", comment, perl = TRUE))) {
    abort(
      "{.arg comment} must be one string of the ASCII characters that start a
       comment, or {.code \"\"} for none, not {describe(comment)}."
    )
  }
  comment
}

#' Check the argument `network`
#' @param network Any object.
#' @noRd
check_network <- function(network) {
  if (is.null(network)) {
    return(NULL)
  }
  if (is.character(network)) check_string(network) else check_whole(network, 1)
}

#' Stop unless a suggested package is installed
#' @param package String.
#' @param purpose String: the end of a sentence.
#' @noRd
check_installed <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(c(
      "The {.pkg {package}} package is needed {purpose}.",
      i = "Install it with {.code install.packages(\"{package}\")}."
    ), "dependency")
  }
}

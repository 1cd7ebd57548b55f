#' Read a network from a file
#'
#' Reads a list of links, a matrix, a spreadsheet, or a file from a program such
#' as Gephi, Pajek or UCINET. The result is an igraph object, which every other
#' function in eprank takes. Usually the path is all that you need to give.
#'
#' By default you get only the nodes and which of them are linked. Every link is
#' two-way, repeated links become one, and a link from a node to itself is
#' dropped. To keep more, give:
#' * `directed = TRUE` if links go one way, as in a food web or in trade;
#' * `attributes = TRUE` for other columns, such as weights and coordinates;
#' * `nodes` if a second table lists the nodes.
#'
#' Check the message, which says how the file was understood and how many nodes
#' and links it has. If something had to be guessed, such as which two columns
#' name the nodes, a warning shows the first few links as they were read. If no
#' guess would be safe, you get an error. Both suggest arguments that settle the
#' question, and eprank tries each suggestion on your file before showing it.
#'
#' @section Formats:
#' The format is recognised from the file's contents. The extension is used only
#' if the contents do not tell. To choose the format yourself, give `format`.
#'
#' | `format` | The file holds |
#' |---|---|
#' | `"edgelist"` | A link in each row: CSV, KONECT, SNAP, networkx and so on |
#' | `"adjacency"` | A matrix or one triangle of it, with or without labels |
#' | `"multiplex"` | Rows of layer, node, node, weight. The layers are merged |
#' | `"adjlist"` | Each node and then its neighbours, on one line or several |
#' | `"sif"` | Cytoscape's rows of a node, a kind of link, and its neighbours |
#' | `"mtx"` | A Matrix Market matrix, in coordinate or array form |
#' | `"pajek"`, `"gml"` | A Pajek network or project, or a GML graph |
#' | `"graphml"`, `"gexf"` | A graph. Any nested graphs become part of it |
#' | `"json"` | Node-link JSON, Cytoscape.js, graphology or JSON Graph Format |
#' | `"dl"` | A UCINET DL matrix or list. A missing value means no link |
#' | `"metis"`, `"dimacs"` | A METIS graph, or a DIMACS or PACE problem |
#' | `"tntp"` | A TNTP road network |
#' | `"matpower"` | A MATPOWER case. It is read as text, and is never run |
#'
#' Links with more than two ends (hyperedges) cannot be read. MATPOWER branches
#' that are out of service are left out. TNTP's zones are kept as ordinary
#' nodes, so paths can pass through them; the node attribute `zone` marks them
#' so that you can delete them.
#'
#' Any file may be compressed with gzip, bzip2 or xz, or be inside a zip file.
#' An Excel sheet is read like any other table, and needs the readxl package. If
#' there are several sheets, or several files in a zip, the one named `edges` or
#' `links` is read, or failing that the one that looks like a list of links. One
#' named `nodes` is used as the table of nodes.
#'
#' @section Direction:
#' With `directed = TRUE`, each link is an *arc*, which goes one way. An arc
#' from A to B and one from B to A stay separate, each with its own values. Give
#' `directed = TRUE` again when you analyse the result (see [scenario]), or its
#' arcs will be treated as two-way links.
#'
#' **In a list of links,** arcs go from the left column of nodes to the right
#' one, unless the columns' names say otherwise. They go from `from` to `to`,
#' `source` to `target`, `exporter` to `importer`, or `infector` to `case`, in
#' whichever order those columns stand. To choose for yourself, give `columns`:
#' `columns = c(2, 1)` goes from the second column to the first. If a column
#' `Type` says "Undirected", as in Gephi's tables, that row gives an arc each
#' way. So does `FALSE` in a column `directed`.
#'
#' **In a matrix,** a cell is an arc from its row to its column. For the
#' opposite, transpose the matrix with [t()], or use [igraph::reverse_edges()]
#' on the result. A symmetric matrix gives an arc each way for every link. So
#' does a half matrix, whose rows stop at the diagonal or are filled up with
#' `NA`. But zeros and blank cells mean "no arc". So if you left half of a
#' spreadsheet blank because its links go both ways, fill that half with `NA`.
#'
#' **In a food web,** arcs should go from prey to predator, as the energy does.
#' Columns named `prey` and `predator`, or `resource` and `consumer`, are read
#' that way in either order. A matrix must have the prey in its rows. Published
#' webs are stored both ways, so check the arc that the message shows as an
#' example: `"grass" -> "hare"` is right.
#'
#' If you leave `directed` out and your data have a direction, a message says
#' that it was dropped. Giving `directed = FALSE` turns that message off.
#'
#' @section Direction in each format:
#' With `directed = TRUE`, a file's own statement about direction is followed.
#'
#' | File | Arcs that you get |
#' |---|---|
#' | GraphML, GEXF, GML, JSON, Pajek, DIMACS | As the file says, link by link |
#' | KONECT, SNAP | As the comment at the top says |
#' | Other lists of links, multiplex, TNTP | From one column to the other |
#' | Matrices, also in Pajek, DL and Matrix Market | From row to column |
#' | Adjacency lists, SIF | From the first node of a row to the others |
#' | METIS, MATPOWER | Both ways |
#'
#' A link that the file calls undirected becomes two opposite arcs, each with
#' that link's weight and other values, and the message says so. Thus a street
#' map keeps its one-way streets, and its other streets can be used both ways.
#' The same goes for a Matrix Market file that is marked as symmetric, and a DL
#' half matrix. GML and GEXF files that say nothing are undirected, by those
#' formats' rules. JSON that says nothing is read from `source` to `target`.
#'
#' @section Names and order of the nodes:
#' An id is a name, even if it is a number: a file with the links 1-2 and 2-10
#' has three nodes, not ten. Ids are kept as written, so `007` and `7` are
#' different nodes. There are three exceptions:
#' * Spaces around an id are removed, unless they are inside quotes.
#' * An accented letter is the same whether it is stored as one character or
#'   two.
#' * If one column writes `12` and the other `12.0`, they are the same node.
#'
#' `NA` among names is taken as a name, and the message says so. Among numbers,
#' `NA` and similar marks are missing values, and give an error.
#'
#' If all the ids in a list of links are whole numbers, the nodes are in
#' ascending order. Otherwise they are in the order in which they first appear.
#'
#' Some files list their nodes, and so does a table given as `nodes`. That order
#' is then kept, and so are nodes with no links. Each node is named by its
#' `label`, or failing that its `name`, or failing that its id. Two nodes with
#' the same label stay separate. If most labels are repeated, they are taken to
#' be categories, and are not used as names.
#'
#' A two-mode (bipartite) network has two kinds of node, such as plants and
#' pollinators. The node attribute `type` is `FALSE` for the first kind and
#' `TRUE` for the second. If both kinds use the same ids, as in KONECT's files,
#' `L` is put before the names of the first kind, and `R` before the second.
#'
#' @section How a table is read:
#' The same rules apply to text files, spreadsheets and data frames.
#'
#' **Layout of a file.** Columns may be separated by tabs, semicolons, commas,
#' vertical bars or spaces; whichever splits the first rows best is used.
#' Titles, and rows of units or totals, are skipped. A line that starts with `#`
#' or `%` is a comment, but if it looks like a row of the table, it is not
#' dropped without telling you. The first row is taken as the columns' names if
#' it has familiar ones such as `from` and `to`, or has words where the other
#' rows have numbers.
#'
#' **Which columns hold the nodes.** A list of links needs two columns for the
#' nodes at the ends of each link. They are chosen without a warning if:
#' * you give them as `columns`, or the file's format fixes them;
#' * their names form a pair, such as `from` and `to`, `bus0` and `bus1`, or
#'   `plant` and `pollinator`; or
#' * they are the first two columns, all the others hold numbers or dates, and
#'   the two look like nodes. That is, the same ids occur in both, or ids recur
#'   within each, as in a list of plants and their visitors.
#'
#' Otherwise eprank guesses. It takes the two columns with the most ids in
#' common, or failing that two in which ids recur, or failing that the first
#' two. A warning then shows the first links, and the arguments that confirm or
#' change the guess. You are also warned if the first row might be either a link
#' or something else, such as a header or the numbers of nodes and links. These
#' warnings have the class `eprank_warning_guess`, and those about columns also
#' `eprank_warning_columns`.
#'
#' A table with one row for each node, or for each stop along a route, is not a
#' list of links, and gives an error.
#'
#' **Weights of zero.** Every row of a list is a link, even if its weight is 0,
#' and the message points this out. The exception is a table that lists every
#' pair of nodes, or nearly, and has zeros in some column. Those may well mean
#' "no link", so you must choose: give `threshold` to drop them, or
#' `format = "edgelist"` to keep every row.
#'
#' **Matrices.** A table of numbers is read as an adjacency matrix if its rows
#' and columns have the same labels. A file, unlike a data frame, needs no
#' labels if its table is square or largely zeros. Every cell that is not 0 is a
#' link. Columns of text are left out, and so is a first or last row or column
#' of totals. If any other row or column is left out, such as one of sample
#' sizes, you get a warning.
#'
#' If the rows and columns have different labels, say what they are:
#' * `bipartite = TRUE` if they are two kinds of node, such as plants and
#'   pollinators. This is assumed for a file whose matrix is not square and has
#'   no label that is on both a row and a column.
#' * `bipartite = FALSE` if a name means the same node wherever it stands, as in
#'   a food web where some species are both prey and predator.
#'
#' When no guess would be safe, you get an error of class
#' `eprank_error_ambiguous`. It suggests arguments, each of which has been tried
#' on your table and gave a network.
#'
#' @section Weights and other attributes:
#' `attributes = TRUE` keeps the other columns that describe the nodes and
#' links, such as coordinates, capacities and weights. Keeping a column does not
#' make an analysis use it: for that, name it in an argument, as in
#' `cost = "length"`.
#'
#' A column in a file becomes numeric if all its values are numbers, even if the
#' file declares it as text. Codes such as `007` stay text. If the nodes are
#' named by their labels, their ids are kept in the attribute `id`. If the nodes
#' have no coordinates but the links have WKT geometry, each node's `x` and `y`
#' are taken from the ends of its links.
#'
#' @section Repeated links:
#' Several rows for the same two nodes are merged into one link. With
#' `directed = TRUE`, only rows that go the same way are merged. The links are
#' in the order of their first rows. With `attributes = TRUE`, the values of the
#' merged rows are combined as follows, and the message says how:
#' * A column whose name suggests a weight, count, cost, capacity or flow is
#'   added up. But if the table lists every link in both directions with the
#'   same value, that value is counted once.
#' * Any other column keeps its first value that is not missing.
#' * `combine` overrides these rules, as in `combine = c(length = "min")`.
#'
#' If any link was repeated, the attribute `multiplicity` says how many parallel
#' links each one stands for. It is 2 for a power line with two circuits. If the
#' whole table lists every link once in each direction, each counts as 1.
#'
#' The graph also stores the original rows, in its attribute `repeats`. If you
#' later name a column as a `cost`, `length` or `probability`, eprank goes back
#' to those rows, and not to the merged value that the attribute shows. So you
#' get the same answer as from the original table: costs add up, the
#' shortest length counts, and probabilities are independent chances: two
#' contacts with probability 0.5 give 0.75. For a column that you merged with
#' `combine`, the merged value is used instead.
#'
#' @section Accents and other alphabets:
#' UTF-8 and UTF-16 are recognised, as is any encoding that the file announces
#' with a byte-order mark or an XML declaration. Any line ending will do.
#'
#' Other text is read as Windows-1252, provided that the names then look Western
#' European. Central European names can be misread in this way, so check the
#' name that the message shows. If it is wrong, or the file is refused, give
#' `encoding`.
#'
#' @section Very large files:
#' The whole file is held in memory while it is read, and the time and memory
#' needed grow in proportion to its size.
#'
#' A file is refused if it unpacks to more than 2 GB, or declares more than 100
#' million nodes. To raise these limits, set the [options()] `eprank.max_bytes`
#' (by default `2e9`) and `eprank.max_nodes` (`1e8`). No file can have more than
#' 2 billion lines or 1 billion links. GraphML and GEXF are limited to about ten
#' million elements by libxml2, the library that parses them.
#'
#' @section Catching messages and errors in a script:
#' | Class | Means | Holds |
#' |---|---|---|
#' | `eprank_message_read` | How the file was read | Its sentences, as `notes` |
#' | `eprank_warning_guess` | Something was guessed | `offers` |
#' | `eprank_error_file` | It cannot be read | `path`, `offers`, maybe `line` |
#'
#' `offers` is a list of the suggested arguments. An error may also have the
#' class `eprank_error_ambiguous`, `eprank_error_limit` or
#' `eprank_error_memory`.
#'
#' @param path String: the path of a file.
#' @param format String: `"auto"`, or one of the formats listed below.
#' @param ... Must be empty, so give the later arguments by name. You need those
#'   from `sep` onwards only if the file is misread; `NULL` lets eprank work
#'   them out.
#' @inheritParams as_simple_graph
#' @param sep String: the character between columns, such as `";"`. `" "` means
#'   any run of spaces or tabs.
#' @param header Logical: whether the first row holds the names of the columns.
#' @param skip Whole number: how many lines to ignore at the top of the file,
#'   counting comments and empty lines.
#' @param comment String: the characters that start a comment, or `""` for none.
#' @param columns The names or numbers of the two columns that hold the nodes at
#'   the ends of each link. Arcs go from the first that you give to the second.
#'   If you give numbers, the rows need not all have the same length.
#' @param ids String. `"text"` takes every id exactly as written, even `NA`
#'   among numbers or a matrix row called `Total`. `"number"` reads ids as
#'   numbers, so that `007` and `7.0` are the same node.
#' @param bipartite Logical: whether the two columns of a list of links, or the
#'   rows and columns of a matrix, are different kinds of node.
#' @param encoding String: an encoding that [iconv()] knows, such as `"CP1251"`.
#' @param network A name or a number: which to read, of several networks in a
#'   file, sheets in a workbook, or files in a zip.
#' @return An igraph object with named nodes. It is undirected unless
#'   `directed = TRUE`, and has no loops or repeated links unless
#'   `repeats = "keep"`.
#' @seealso [as_simple_graph()] for a table or matrix that is already in R.
#' @export
#' @examples
#' # A title above the table, and semicolons between the columns.
#' path <- tempfile(fileext = ".csv")
#' writeLines(c("Calls in May", "", "from;to", "Ann;Bob", "Bob;007"), path)
#' read_network(path)
#'
#' # Keep the links with at least 3 contacts, and add a table of the people.
#' writeLines(c("t,from,to,n", "5,a,b,2", "6,b,c,9", "8,c,a,4"), path)
#' people <- data.frame(id = c("a", "b", "c", "d"), age = c(31, 45, 27, 52))
#' read_network(path, nodes = people, attributes = TRUE, threshold = 3)
#'
#' # A food web. Its arcs go from prey to predator, whichever column is first.
#' writeLines(c("predator,prey", "hare,grass", "fox,hare", "lynx,hare"), path)
#' read_network(path, directed = TRUE)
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

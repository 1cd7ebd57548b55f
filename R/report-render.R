#' Write a report on a network
#'
#' Writes one web page or Word document. It opens with the findings in plain
#' words: what holds the network together, whose loss hurts most, and how much.
#' The evidence follows, and then the method, with the seed, versions and
#' citation. A page needs no other file and no connection, and offers the full
#' ranking as a CSV file. Making a report needs the rmarkdown package and
#' Pandoc, which comes with RStudio.
#'
#' In the CSV file, a name that a spreadsheet would take for a formula, such as
#' `=1+1`, starts with an apostrophe. Every `ranking` argument takes that table.
#'
#' @section Large networks:
#' So that a report takes minutes rather than hours, parts of it are bounded or
#' left out as the network grows, and it says which. A method or measure is left
#' out unless [ranking_methods()] or [ranking_measures()] calls it affordable.
#' With size taken as the nodes plus twice the links, the other limits are:
#'
#' | Part | Limit |
#' |---|---|
#' | Exact pinning curves | Size 20,000; then within 1%, and from 100,000 5% |
#' | Drawing | 5,000 nodes and 20,000 links |
#' | 20 random orders | Size 100,000; then 5 |
#' | Vital links, critical set, spreading | Size 2 million |
#' | 500 realizations | Size 4 million; then fewer, but at least 20 |
#'
#' @section Your own version:
#' The report comes from an R Markdown template, which holds these limits. For a
#' copy to edit, run
#' `rmarkdown::draft("report.Rmd", "network-report", package = "eprank")`, or in
#' RStudio choose New File, R Markdown, From Template. Set `network` at its top
#' to the path of your file.
#'
#' @param graph The path of a file that [read_network()] reads, or anything that
#'   [as_simple_graph()] takes. A file is read with its attributes, so that its
#'   coordinates are drawn and its columns can be named. If it needs other
#'   options, read it first.
#' @param file String: the path of the report, ending in `.html` or `.docx`.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param title `NULL` or a string: the heading, as plain text. `NULL` uses the
#'   name of the network's file, if there is one.
#' @param n Whole number: how many nodes or links to list.
#' @param nodes `NULL`, or a table of the nodes, as in [read_network()].
#' @param protected,cost,value The [scenario], for the nodes: those that cannot
#'   be removed, what each takes to remove, and what each is worth.
#' @param link_cost `NULL`, or what each link takes to cut, as `cost` is given.
#'   Any link can be cut, whichever nodes are protected.
#' @param parts Character vector: which of the further parts to include. With
#'   `"critical"`, the nodes that halve the network are searched for too, and
#'   not read off the attack order.
#' @param budget `NULL` or a number: for the [critical_set()]. `NULL` is the
#'   mean cost of five nodes, or of a tenth of them if that is fewer.
#' @param overwrite Logical: whether to replace `file` if it exists.
#' @inheritParams spreading_rank
#' @return `file`, invisibly.
#' @export
#' @examplesIf requireNamespace("rmarkdown") && rmarkdown::pandoc_available("2")
#' \donttest{
#' page <- tempfile(fileext = ".html")
#' network_report(igraph::make_graph("Zachary"), page, seed = 1)
#' if (interactive()) browseURL(page)
#' }
network_report <- function(graph, file, ..., title = NULL, n = 20, nodes = NULL,
                           protected = NULL, cost = NULL, value = NULL,
                           link_cost = NULL,
                           parts = c(
                             "links", "critical", "spreading", "pinning"
                           ),
                           budget = NULL, probability = NULL, overwrite = FALSE,
                           seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(graph)
  check_given(file)
  overwrite <- check_flag(overwrite)
  file <- check_destination(file, overwrite)
  offered <- eval(formals(network_report)$parts)
  settings <- list(
    title = if (is.null(title)) default_title(graph) else check_string(title),
    parts = vapply(as.list(parts), check_choice, "", offered, "parts"),
    budget = if (!is.null(budget)) check_number(budget, 0, Inf),
    n = check_whole(n, min = 1), seed = resolve_seed(seed),
    threads = resolve_threads(threads)
  )
  check_renderer()
  # Rendering changes the working directory, so everything is read first.
  settings <- c(
    settings, report_input(graph, nodes, given_parts(), link_cost, probability)
  )
  folder <- withr::local_tempdir()
  page <- render_report(settings, folder, report_format(file))
  # The file may have appeared while the report was being made.
  check_destination(file, overwrite)
  if (!suppressWarnings(file.copy(page, file, overwrite, copy.mode = FALSE))) {
    abort("{describe(file)} could not be written.", "file")
  }
  inform("Wrote the report to {describe(file)}.", "report")
  invisible(file)
}

#' The template's output format for a path, or NA
#' @param file String.
#' @noRd
report_format <- function(file) {
  formats <- c(html = "html", htm = "html", docx = "word")
  paste0(formats, "_document")[
    match(tolower(tools::file_ext(file)), names(formats))
  ]
}

#' Check that a page can be written, before any work is done
#' @param overwrite Logical.
#' @noRd
check_destination <- function(file, overwrite) {
  file <- check_string(file)
  if (is.na(report_format(file)) || dir.exists(file)) {
    abort(
      "{.arg file} must name an {.code .html} or {.code .docx} file, not
       {describe(file)}."
    )
  }
  if (file.exists(file) && !overwrite) {
    abort(c(
      "{describe(file)} already exists.",
      i = "Choose another {.arg file}, or give {.code overwrite = TRUE}."
    ), "file")
  }
  target <- if (file.exists(file)) file else dirname(file)
  if (!dir.exists(dirname(file)) || file.access(target, 2) != 0) {
    abort(c(
      "{describe(file)} cannot be written.",
      i = "Check that its folder exists, and that you may write there."
    ), "file")
  }
  file
}

# Stop unless R Markdown can make a page.
check_renderer <- function() {
  check_installed("rmarkdown", "to write a report")
  if (!rmarkdown::pandoc_available("2.0")) {
    abort(c(
      "Pandoc 2.0 or later is needed to write a report.",
      i = "Install it from {.url https://pandoc.org}, or work in RStudio."
    ), "dependency")
  }
}

#' The heading of a report, or "" for the template's own
#' @param graph Any object.
#' @noRd
default_title <- function(graph) {
  if (rlang::is_string(graph)) paste("Vital nodes of", basename(graph)) else ""
}

#' The template's `network` and scenario, checked, and the `notes` that were
#' made in getting them
#' @param graph,nodes,link_cost,probability Any objects: the user's arguments.
#' @noRd
report_input <- function(graph, nodes, given, link_cost, probability) {
  notes <- character()
  adjacency <- withCallingHandlers(
    as_adjacency(report = is.null(c(link_cost, probability)), if (rlang::is_string(graph)) {
      read_network(check_path(graph, "graph"), nodes = nodes, attributes = TRUE)
    } else if (!is.null(nodes)) {
      as_simple_graph(graph, nodes = nodes, attributes = TRUE)
    } else {
      graph
    }),
    eprank_message = function(message) {
      notes <<- c(notes, cli::ansi_strip(conditionMessage(message)))
    }
  )
  scenario <- resolve_scenario(given, check_has_nodes(adjacency))
  list(
    network = report_graph(adjacency), notes = notes,
    protected = seq_len(adjacency$nodes) %in% scenario$protected,
    cost = scenario$cost, value = scenario$value,
    link_cost = if (!is.null(link_cost)) {
      resolve_amounts(link_cost, adjacency, "links", "link_cost", zero = FALSE)
    },
    probability = if (!is.null(probability)) {
      resolve_probability(probability, adjacency)$probability
    },
    columns = Filter(rlang::is_string, c(
      given[c("cost", "value")], list(link_cost = link_cost)
    ))
  )
}

# The simple graph, with its nodes' attributes and its links' names. Its edges
# are in the order of `adjacency_links()`.
report_graph <- function(adjacency) {
  graph <- adjacency_graph(adjacency)
  tables <- origin_tables(adjacency)
  columns <- c(tables$nodes, list(type = tables[["type"]]))
  columns <- Filter(length, columns[names(columns) != "name"])
  igraph::vertex_attr(graph) <- c(
    igraph::vertex_attr(graph), columns[!duplicated(names(columns))]
  )
  if (inherits(adjacency$origin$graph, "igraph")) {
    igraph::graph_attr(graph) <- igraph::graph_attr(adjacency$origin$graph)
  }
  own <- tables$links[["name"]][match(seq_len(adjacency$links), tables$link)]
  if (length(own)) graph <- igraph::set_edge_attr(graph, "name", value = own)
  graph
}

#' Render the template in a folder, and return the page's path
#' @param params Named list: the template's parameters.
#' @param folder,format Strings.
#' @noRd
render_report <- function(params, folder, format) {
  template <- system.file(
    "rmarkdown", "templates", "network-report", "skeleton", "skeleton.Rmd",
    package = "eprank", mustWork = TRUE
  )
  draft <- file.path(folder, "report.Rmd")
  file.copy(template, draft)
  # knitr counts as not interactive, so the choice is made before it starts.
  rlang::local_options(eprank.progress = shows_progress())
  progress <- busy_bar("Writing the report", TRUE)
  hooks <- knitr::opts_hooks$get()
  withr::defer(knitr::opts_hooks$restore(hooks))
  knitr::opts_hooks$set(label = function(options) {
    advance(progress, 0)
    options
  })
  withr::with_preserve_seed(rmarkdown::render(
    draft, format, params = params, envir = new.env(parent = baseenv()),
    quiet = TRUE
  ))
}

#' Write a report on a network
#'
#' Writes one self-contained HTML page: the network's summary, its vital nodes
#' with their uncertainty, attack and pinning curves against the baselines, the
#' method in plain words, and the seed, versions and citation. The page needs no
#' other file and no connection. Making it needs the rmarkdown package and
#' Pandoc, which comes with RStudio.
#'
#' @section Large networks:
#' So that a report takes minutes rather than hours, parts of it are bounded or
#' left out as the network grows, and the page says which. A method or measure
#' is left out unless [ranking_methods()] or [ranking_measures()] calls it
#' affordable. With size taken as the nodes plus twice the links, the other
#' limits are:
#'
#' | Part | Limit |
#' |---|---|
#' | Exact pinning curves | Size 20,000; then within 1%, and from 100,000 5% |
#' | Drawing | 2,000 nodes and 10,000 links |
#' | 20 random orders | Size 100,000; then 5 |
#' | 500 realizations | Size 4 million; then fewer, but at least 20 |
#'
#' @section Your own version:
#' The page comes from an R Markdown template, which holds these limits. For a
#' copy to edit, run
#' `rmarkdown::draft("report.Rmd", "network-report", package = "eprank")`, or in
#' RStudio choose New File, R Markdown, From Template. Set `network` at its top
#' to the path of your file.
#'
#' @param graph The path of a file that [read_network()] reads, or anything that
#'   [as_simple_graph()] takes. If a file needs options, read it first.
#' @param file String: the path of the page, ending in `.html`.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param title `NULL` or a string: the page's heading, as plain text. `NULL`
#'   uses the name of the network's file, if there is one.
#' @param n Whole number: how many vital nodes to list.
#' @param overwrite Logical: whether to replace `file` if it exists.
#' @inheritParams ep_rank
#' @return `file`, invisibly.
#' @export
#' @examplesIf requireNamespace("rmarkdown") && rmarkdown::pandoc_available("2")
#' \donttest{
#' page <- tempfile(fileext = ".html")
#' network_report(igraph::make_graph("Zachary"), page, seed = 1)
#' if (interactive()) browseURL(page)
#' }
network_report <- function(graph, file, ..., title = NULL, n = 20,
                           protected = NULL, overwrite = FALSE, seed = NULL,
                           threads = NULL) {
  check_dots(...)
  check_given(graph)
  check_given(file)
  overwrite <- check_flag(overwrite)
  file <- check_destination(file, overwrite)
  settings <- list(
    title = if (is.null(title)) default_title(graph) else check_string(title),
    n = check_whole(n, min = 1), seed = resolve_seed(seed),
    threads = resolve_threads(threads)
  )
  check_renderer()
  # Rendering changes the working directory, so everything is read first.
  settings <- c(settings, report_input(graph, given_parts()))
  folder <- withr::local_tempdir()
  page <- render_report(settings, folder)
  # The file may have appeared while the report was being made.
  check_destination(file, overwrite)
  if (!suppressWarnings(file.copy(page, file, overwrite, copy.mode = FALSE))) {
    abort("{describe(file)} could not be written.", "file")
  }
  inform("Wrote the report to {describe(file)}.", "report")
  invisible(file)
}

#' Check that a page can be written, before any work is done
#' @param overwrite Logical.
#' @noRd
check_destination <- function(file, overwrite) {
  file <- check_string(file)
  if (!grepl("\\.html?$", file, ignore.case = TRUE) || dir.exists(file)) {
    abort("{.arg file} must name an {.code .html} file, not {describe(file)}.")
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

#' A report's `network`, its scenario, and the `notes` that were made in getting
#' it
#' @param graph A path, or anything that `as_simple_graph()` takes.
#' @noRd
report_input <- function(graph, given) {
  notes <- character()
  adjacency <- withCallingHandlers(
    as_adjacency(
      if (rlang::is_string(graph)) {
        read_network(check_path(graph, "graph"))
      } else {
        graph
      }
    ),
    eprank_message = function(message) {
      notes <<- c(notes, cli::ansi_strip(conditionMessage(message)))
    }
  )
  scenario <- resolve_scenario(given, adjacency)
  c(
    list(network = adjacency_graph(check_has_nodes(adjacency)), notes = notes),
    list(protected = seq_len(adjacency$nodes) %in% scenario$protected)
  )
}

#' Render the template in a folder, and return the page's path
#' @param params Named list: the template's parameters.
#' @param folder String.
#' @noRd
render_report <- function(params, folder) {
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
    draft, params = params, envir = new.env(parent = baseenv()), quiet = TRUE
  ))
}

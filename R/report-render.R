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
#' The report comes from an R Markdown template. For a copy to edit, run
#' `rmarkdown::draft("report.Rmd", "network-report", package = "eprank")`, or in
#' RStudio choose New File, R Markdown, From Template. Set `network` at its top
#' to the path of your file. Its `limits` can replace those above, by the names
#' `tolerance`, `drawn`, `random_orders`, `sections` and `realizations`.
#'
#' @param graph The path of a file that [read_network()] reads, or anything that
#'   [as_simple_graph()] takes. A file is read with its attributes, so that its
#'   coordinates are drawn and its columns can be named. Repeated rows count
#'   as they do in a data frame. If it needs other options, read it first.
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
  asked <- as.list(environment())
  check_renderer()
  busy_bar("Writing the report", TRUE)
  findings <- report_findings(asked)
  page <- render_report(findings, withr::local_tempdir(), report_format(file))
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

#' Render the template in a folder, and return the page's path
#' @param findings List from `report_findings()`.
#' @param folder,format Strings.
#' @noRd
render_report <- function(findings, folder, format) {
  template <- system.file(
    "rmarkdown", "templates", "network-report", "skeleton", "skeleton.Rmd",
    package = "eprank", mustWork = TRUE
  )
  draft <- file.path(folder, "report.Rmd")
  file.copy(template, draft)
  local_fresh_knitr()
  withr::with_preserve_seed(rmarkdown::render(
    draft, format, params = list(findings = findings), quiet = TRUE,
    envir = new.env(parent = baseenv())
  ))
}

#' Set knitr's options, hooks and chunks aside until a function returns
#'
#' They are global, so a report that is made inside a knitted document would
#' inherit that document's.
#' @param env Environment: that function's frame.
#' @noRd
local_fresh_knitr <- function(env = parent.frame()) {
  stores <- list(
    knitr::opts_chunk, knitr::opts_knit, knitr::opts_hooks, knitr::knit_hooks,
    knitr::knit_patterns, knitr::knit_code
  )
  kept <- lapply(stores, function(store) store$get())
  withr::defer(Map(function(store, x) store$restore(x), stores, kept), env)
  for (store in stores) store$restore()
  # These R options set chunk options too.
  own <- grep("^knitr\\.(chunk|package)\\.", names(options()), value = TRUE)
  withr::local_options(rlang::rep_named(own, list(NULL)), .local_envir = env)
}

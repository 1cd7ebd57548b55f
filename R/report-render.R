#' Write a report on a network
#'
#' Writes one web page or Word document for a reader who has to decide. It opens
#' with one finding and its picture: the worst that losing a few nodes can do.
#' Then it says which nodes to protect first, and what that gains. The evidence
#' and the method follow, with the seed, versions and citation.
#'
#' Ask your own question with `outcome`, `directed` and `budget`, and have it
#' answered in your own words with `labels`, `nouns` and `units`. The report can
#' then say, for example, that losing 5 substations lowers the amount supplied
#' from 900 MW to 610 MW.
#'
#' A web page needs no other file and no connection, and offers the full ranking
#' as a CSV file. Making a report needs the rmarkdown package and Pandoc, which
#' comes with RStudio.
#'
#' @section What it holds:
#' * **The main finding:** the nodes that do most harm if they are lost
#'   together, from [critical_set()].
#' * **What to protect first:** the nodes that most improve that worst case if
#'   they cannot be lost, from [guard_set()].
#' * **The worst single failure** of a node, and of a link.
#' * **What breaks it fastest:** a step-by-step order, from [attack_rank()].
#' * **Vital links:** those that do most harm if they are cut together.
#' * **Spreading,** if you ask for it: who spreads most, and whom to immunise.
#' * **A general ranking** of every node, from [ep_rank()].
#' * **An appendix** that compares the usual rankings on your network.
#'
#' If the outcome is an outbreak, taking nodes out is the defence. The main
#' finding is then whom to immunise.
#'
#' In the CSV file, a name that a spreadsheet would take for a formula, such as
#' `=1+1`, starts with an apostrophe. You can read the file back, and give it to
#' eprank's functions as a `ranking`.
#'
#' @section Large networks:
#' So that a report takes minutes rather than hours, it simplifies or leaves out
#' some parts as the network grows, and says which. It leaves out a method or
#' measure that [ranking_methods()] or [ranking_measures()] does not call
#' affordable, and the search for what to protect if that would take more than
#' about a minute. The other limits go by size, which is the number of nodes
#' plus twice the number of links. An outcome that needs distances, or a
#' function of your own, can take much longer than the default.
#'
#' * Pinning efficiency is exact up to size 20,000. It is within 1% up to
#'   100,000, and within 5% beyond that.
#' * The network is drawn if it has at most 5,000 nodes and 20,000 links.
#' * There are 20 random orders to compare with, or 5 above size 100,000.
#' * The searches for sets, and spreading, are left out above size 2 million.
#' * [ep_rank()] makes 500 random runs up to size 4 million. Beyond that it
#'   makes fewer, but at least 20.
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
#'   coordinates are drawn and its columns can be named. Repeated rows are
#'   merged, and their costs add up. If the file needs other options, read it
#'   first.
#' @param file String: the path of the report, ending in `.html` or `.docx`.
#' @param ... Must be empty: the arguments after it are given by name.
#' @param title `NULL` or a string: the heading, as plain text. `NULL` uses the
#'   name of the network's file, if there is one.
#' @param n Whole number: how many nodes or links to list.
#' @param nodes `NULL`, or a table of the nodes, as in [read_network()].
#' @param outcome `NULL`, or what is at stake: a name, an [outcome()] or a
#'   function of the graph. `NULL` asks only whether nodes are still connected.
#' @param directed Logical: whether links go one way only, from the first column
#'   or the row to the other.
#' @param budget `NULL` or a number: how many nodes are lost in the main
#'   finding, or with `cost`, how much their loss may cost. It is also how many
#'   nodes the report protects, seeds or immunises; with `cost`, that number is
#'   the budget divided by the mean cost of a node. `NULL` is five nodes, or a
#'   tenth of the nodes if that is fewer.
#' @param protected,cost,value The [scenario], for the nodes: those that cannot
#'   be removed, what each takes to remove, and what each is worth.
#' @param link_cost `NULL`, or what each link takes to cut, given in the same
#'   ways as `cost`. Any link can be cut, whichever nodes are protected.
#' @param labels `NULL`, or what to call each node: the name of a column or
#'   vertex attribute, or a character vector in vertex order. Nodes that share a
#'   label also show their ids.
#' @param nouns `NULL`, or your words for a node and a link, such as
#'   `c(node = "substation", link = "line")`. For an irregular plural, add
#'   `nodes` or `links`: `c(node = "goose", nodes = "geese")`.
#' @param units `NULL`, or the units to print, such as `c(value = "MW")`. The
#'   names can be `value`, `cost`, `link_cost`, `length`, and `outcome` for a
#'   function of your own. Nothing is converted.
#' @param parts Character vector: all the optional parts that you want.
#'   * `"critical"` searches for the main finding and for what to protect.
#'     Without it, both are read off the attack order, which is quicker.
#'   * `"links"` adds the vital links.
#'   * `"spreading"` adds outbreaks. Giving a `probability` does so too.
#'   * `"pinning"` adds to the appendix how well each ranking's top nodes could
#'     steer the network; see [pinning_efficiency()].
#' @param probability `NULL`, or the chance that an infection passes along a
#'   link: one number for all links, or one for each row, such as the name of a
#'   column. If you ask for spreading without it, the report assumes 1.5 times
#'   the chance at which large outbreaks begin; see [spreading_rank()].
#' @param appendix Logical: whether to end with the comparison of rankings.
#'   Asking for `"pinning"` includes it regardless.
#' @param overwrite Logical: whether to replace `file` if it exists.
#' @inheritParams spreading_rank
#' @return `file`, invisibly.
#' @export
#' @examplesIf requireNamespace("rmarkdown") && rmarkdown::pandoc_available("2")
#' \donttest{
#' page <- tempfile(fileext = ".html")
#' network_report(
#'   igraph::make_graph("Zachary"), page, budget = 3, appendix = FALSE,
#'   nouns = c(node = "member", link = "friendship"), seed = 1
#' )
#' if (interactive()) browseURL(page)
#' }
network_report <- function(graph, file, ..., title = NULL, n = 20, nodes = NULL,
                           outcome = NULL, directed = FALSE, budget = NULL,
                           protected = NULL, cost = NULL, value = NULL,
                           link_cost = NULL, labels = NULL, nouns = NULL,
                           units = NULL, parts = c("links", "critical"),
                           probability = NULL, appendix = TRUE,
                           overwrite = FALSE, seed = NULL, threads = NULL) {
  check_dots(...)
  check_given(graph)
  check_given(file)
  overwrite <- check_flag(overwrite)
  file <- check_destination(file, overwrite)
  asked <- as.list(environment())
  # Direction is dropped in silence only if the user said so.
  if (missing(directed)) asked["directed"] <- list(NULL)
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

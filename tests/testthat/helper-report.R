skip_without_renderer <- function() {
  skip_without("rmarkdown")
  found <- rmarkdown::pandoc_available("2.0")
  skip_unless(found, "Pandoc is missing")
}

report_page <- function(graph, ..., parts = "pinning") {
  skip_without_renderer()
  file <- withr::local_tempfile(fileext = ".html")
  suppressMessages(
    network_report(graph, file, ..., parts = parts, seed = 7, threads = 1)
  )
  xml2::read_html(file, encoding = "UTF-8")
}

page_text <- function(page, path = "//body") {
  xml2::xml_text(xml2::xml_find_all(page, path))
}

table_column <- function(page, heading, column) {
  page_text(page, sprintf("//table[.//th='%s']//td[%d]", heading, column))
}

# The findings of network_report() for the same arguments. It needs no Pandoc.
findings_of <- function(graph, ...) {
  asked <- lapply(formals(network_report)[-(1:3)], eval)
  asked["directed"] <- list(NULL)
  given <- list(graph = graph, seed = 7, threads = 1, ...)
  asked[names(given)] <- given
  suppressMessages(report_findings(asked))
}

# A seeded small network, with a random scenario for a report.
report_case <- function(run) {
  withr::local_seed(run)
  graph <- igraph::sample_gnm(10, pick(9:12))
  graph <- named_graph(graph, sample(letters, 10))
  scenario <- random_scenario(graph, "nodes")
  link_cost <- if (run %% 2) sample(9, igraph::ecount(graph), TRUE)
  list(
    graph = graph, nodes = scenario,
    links = list(of = "links", cost = link_cost, value = scenario$value),
    asked = c(scenario[-1], list(
      link_cost = link_cost, n = 4, parts = c("links", "critical", "pinning")
    ))
  )
}

# The findings are checked against enumeration. These check that each is printed
# in its own place.

kit <- new.env()
folder <- system.file("report", package = "eprank")
for (file in Sys.glob(file.path(folder, "*.R"))) sys.source(file, kit)
kit$say_figure <- kit$say_download <- function(...) invisible()
kit$escape <- as.character

graph <- named_graph(igraph::add_vertices(barbell_graph(4, 1), 2))
found <- findings_of(
  graph, cost = c(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31), link_cost = 1:14 / 2,
  value = c(1:9 * 2, 4, 6), budget = 30, probability = 0.4, n = 3,
  parts = c("links", "critical", "pinning"), nouns = c("bus", "line"),
  units = c(value = "MW", cost = "EUR", link_cost = "km")
)
printed <- function(section, ...) {
  text <- paste(utils::capture.output(kit[[section]](...)), collapse = " ")
  squish(gsub("&[lr]dquo;", "'", gsub("**", "", text, fixed = TRUE)))
}
expect_printed <- function(text, ...) {
  for (part in c(...)) expect_match(text, part, fixed = TRUE)
}

test_that("the opening is printed with its own numbers, nouns and units", {
  expect_printed(
    printed("say_scenario", found), "11 buses and 14 lines",
    "Each bus has its own value, in MW", "some lines may be missing",
    "starts in 3 pieces, and the largest holds 90.0% of all value"
  )
  expect_printed(
    printed("say_finding", found), "Losing 2 buses, at a cost of 30 EUR,",
    "(weighted by value) by 82.0%. These are buses 'f' and 'g'.",
    "proven to be the worst loss within a budget of 30 EUR."
  )
  expect_printed(
    printed("say_advice", found), "Protect buses 'e' and 'f'.",
    "by 69.9% instead of 82.0%. It would be the loss of buses 'd' and 'i'.",
    "of these 2 buses, 1 is in the worst loss above"
  )
})

test_that("each section has its own numbers", {
  expect_printed(
    printed("say_critical", found), "|Bus|Lines|Cost (EUR)|", "|f|4|13|",
    "in 4 pieces, and the largest holds 34.0% of all value"
  )
  expect_printed(
    printed("say_failures", found), "'e to f'. Cutting only that line cuts 30",
    "is 'f'. Losing only that bus cuts 30 MW (30.0% of all value) off"
  )
  expect_printed(
    printed("say_attack", found), "2 buses, at a cost of 30 EUR, is enough",
    "by 51.1%, from 90 MW to 44 MW. One such set is buses 'e' and 'h'.",
    sprintf("about %.0f buses", found$halving_at_random),
    "|1|f|13|48.0%| |2|h|32|32.0%|",
    "|50% of all value|1|13| |10% of all value|6|81|"
  )
  top <- found$vital[2, ]
  expect_printed(printed("say_vital", found), sprintf(
    "|2|f|%.2f|%.2f|%d to %d|4|", top$score, top$se, top$best, top$worst
  ))
  expect_printed(
    printed("say_links", found), "4 lines, at a cost of 22 km", "first 3",
    "|e|f|7|"
  )
  spread <- found$spreading
  expect_printed(
    printed("say_spreading", found), "probability of 0.4.",
    sprintf("reaches %.1f buses on average", spread$unchecked),
    sprintf("then reach %.1f on average. With 2 doses", spread$furthest),
    sprintf("falls to %.1f.", spread$shielded),
    do.call(sprintf, c("|%d|%s|%s|%s|", list(1:2), spread$nodes))
  )
  pinning <- found$measures$pinning
  expect_printed(printed("say_results", found), sprintf(
    "|Degree|%.4f|%.3f|18.2%%|", found$measures$attack$values[["degree"]],
    pinning$values[["degree"]]
  ))
  expect_printed(
    printed("say_measure", found, found$measures$attack),
    "from 20 random orders, and another would lie in it about 90% of the time",
    "attack search has the lowest R. It starts with 'f', 'h'"
  )
})

test_that("an outcome is told in its own words", {
  rows <- data.frame(from = c(1, 2, 2, 3), to = c(2, 3, 3, 4), km = 2)
  about <- function(outcome, ...) {
    findings_of(rows, outcome = outcome, appendix = FALSE, ...)
  }
  supply <- about(
    outcome("supplied", sources = "1"), value = c(0, 10, 20, 30),
    units = "MW", protected = "1"
  )
  expect_printed(
    printed("say_finding", supply),
    "the amount supplied by 100.0%, from 60 MW to 0 MW. This is node '2'."
  )
  expect_printed(
    printed("say_scenario", supply), "The source is node '1'.",
    "4 nodes and 3 links. Parallel or repeated links count as one",
    "there are 4."
  )
  near <- about(
    outcome("pairs", within = 2, length = "km"), units = c(length = "km")
  )
  expect_printed(
    printed("say_finding", near), "at most 2 km apart by 66.7%, from 3 to 1."
  )
  ward <- about(outcome("outbreak", probability = 1, sources = "1"))
  expect_printed(
    printed("say_finding", ward), "Immunising 1 node lowers", "from 4 to 1"
  )
  expect_printed(printed("say_advice", ward), "Immunise node '2'.")
  expect_null(ward$spreading)
})

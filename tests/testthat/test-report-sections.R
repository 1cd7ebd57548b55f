# The findings are checked against enumeration. These check that each is printed
# in its own place.

kit <- new.env()
for (file in c("markup.R", "sections.R")) {
  sys.source(system.file("report", file, package = "eprank"), kit)
}
kit$say_figure <- kit$say_download <- function(...) NULL
kit$escape <- as.character

graph <- named_graph(igraph::add_vertices(barbell_graph(4, 1), 2))
found <- findings_of(
  graph, cost = c(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31), link_cost = 1:14 / 2,
  value = c(1:9 * 2, 4, 6), budget = 11, probability = 0.4, n = 3
)
printed <- function(section, ...) {
  squish(paste(utils::capture.output(kit[[section]](...)), collapse = " "))
}
expect_printed <- function(text, ...) {
  for (part in c(...)) expect_match(text, part, fixed = TRUE)
}
test_that("the findings are printed with their own numbers", {
  spread <- found$spreading
  expect_printed(
    printed("say_scenario", found), "11 nodes and 14 links",
    "starts in 3 pieces, and the largest holds 90.0% of all value"
  )
  expect_printed(
    printed("say_findings", found),
    "2 nodes at a cost of 30 takes the largest piece from 90.0% of all value",
    "to 44.0%: **e**; **h**.", "Cutting 4 links at a cost of 22 takes",
    sprintf("about %.0f to halve", found$halving_at_random),
    "by value is **f**, whose loss cuts off 30.0% of all value",
    "is **e to f**, whose loss cuts off 30.0%",
    "budget of 11 can do.** Removing **e** separates 57.5% of the pairs",
    sprintf("%.1f nodes on average", spread$furthest),
    sprintf("against %.1f from", spread$unchecked),
    sprintf("2 nodes immune brings the latter down to %.1f.", spread$shielded)
  )
})

test_that("each table has its own numbers", {
  expect_printed(
    printed("say_attack", found), "|1|f|13|48.0%| |2|h|32|32.0%|",
    "|50% of all value|1|9.1%|13| |10% of all value|6|54.5%|81|"
  )
  top <- found$vital[2, ]
  expect_printed(printed("say_vital", found), sprintf(
    "|2|f|%.2f|%.2f|%d to %d|4|", top$score, top$se, top$best, top$worst
  ))
  expect_printed(
    printed("say_links", found), "these 4 links", "first 3", "|1|e|f|7|"
  )
  expect_printed(
    printed("say_critical", found), "|e|11|2|",
    "budget of 11, removing 1 node leaves 4 pieces, the largest with 60.0%"
  )
  teams <- found$spreading$teams
  expect_printed(
    printed("say_spreading", found$spreading), "probability of 0.4.",
    do.call(sprintf, c("|%s|%.2f (%.2f)|%.2f (%.2f)|", unname(teams))),
    do.call(sprintf, c("|%d|%s|%s|%s|", list(1:2), found$spreading$nodes))
  )
  pinning <- found$measures$pinning
  expect_printed(printed("say_results", found), sprintf(
    "|Degree|%.4f|%.3f|18.2%%|", found$measures$attack$values[["degree"]],
    pinning$values[["degree"]]
  ))
  expect_printed(
    printed("say_measure", found, found$measures$attack),
    "from 20 random orders, and another would lie in it about 90% of the time",
    "none has a lower R than attack search. It starts with **f**; **h**"
  )
})

test_that("a case is parsed, and never run", {
  branch <- function(ends, status) paste(ends, "0 0.1 0 130 0 0 0 0", status)
  lines <- c(
    "function mpc = small", "system('touch ran');", "%{", "mpc.bus = [9 9];",
    "%}", "mpc.bus = [ % in MW", "10 3 0; 20, 1, 21.7", "30 1 ...", "5/2;",
    "];",
    "mpc.branch = [", branch("10 20", "1;"), branch("20 30", "0;"),
    paste("%", branch("10 30", "1;")), "];",
    "mpc.bus_name = {", "'Ash % 1';", "'O''Elm';", "'Fir';", "};",
    "mpc.branch(:, 3) = 1;"
  )
  graph <- read_text(lines, "m", attributes = TRUE)
  expect_network(graph, c(10, 20, 30), 1:2)
  expect_identical(igraph::V(graph)$bus_name, c("Ash % 1", "O'Elm", "Fir"))
  expect_identical(igraph::E(graph)$rateA, 130)
  expect_match(said_reading(lines), "are not run.*out of service.*left out: 1")
  expect_refusal(read_text(lines[1:12]), NULL, "cut short")
  expect_refusal(read_text(sub("^10 20", "10 40", lines)), 12, "\"40\"")
})

# The table that opens the page. It measures nothing, but reads the others.

page <- readLines("README.md", encoding = "UTF-8")

# One of the page's tables, less any row of means.
table_of <- function(id) {
  rest <- page[-seq_len(match(sprintf("<!-- %s -->", id), page))]
  lines <- rest[seq_len(match("<!-- end -->", rest))]
  lines <- lines[startsWith(lines, "|")]
  rows <- utils::read.table(
    text = gsub("^\\||\\|$", "", lines[-2]), sep = "|", header = TRUE,
    quote = "", strip.white = TRUE, check.names = FALSE
  )
  rows[rows[[1]] != "Geometric mean", ]
}

# A row of the summary. `ours` names a column of that table, and `theirs` those
# whose best counts. Without `theirs`, `ours` is a ratio already.
versus <- function(question, figure, rival, id, ours, theirs = NULL,
                   best = pmin) {
  rows <- table_of(id)
  ratio <- rows[[ours]]
  if (length(theirs)) {
    ratio <- ratio / do.call(best, c(unname(rows[theirs]), na.rm = TRUE))
  }
  known <- !is.na(ratio)
  cases <- c(rows[["Cases"]], rows[["Webs"]], rep(1, nrow(rows)))[which(known)]
  data.frame(
    Question = question,
    Figure = paste0(figure, if (identical(best, pmax)) " (higher is better)"),
    Against = rival, Cases = sum(cases),
    Ratio = sprintf("%.3f", geometric_mean(rep(ratio[known], cases)))
  )
}

report("summary", rbind(
  versus(
    "Attack order", "*R*", "Iterated betweenness, or five peers", "attack",
    "Default, worst of 5 seeds",
    c("Lowest of five peers", "Iterated betweenness")
  ),
  versus(
    "Attack with costs", "*R*", "FINDER and its six peers", "attack-costs",
    "Ratio"
  ),
  versus(
    "Attack on links", "*R*", "HPI-Ncut, or three hierarchies", "attack-links",
    "Ratio"
  ),
  versus(
    "Attack with direction", "*R*", "TAD, or a greedy yardstick", "strong",
    "attack_rank()", c("TAD", "Yardstick")
  ),
  versus(
    "Critical set", "Pairs left", "Zhou et al. (2023)", "critical", "Default"
  ),
  versus(
    "Set within a distance", "Pairs left", "Salemi and Buchanan", "within",
    "Mean ratio"
  ),
  versus(
    "Co-extinction", "*R*", "MusRank", "coextinction", "Mean ratio to MusRank"
  ),
  versus(
    "Food web", "*R*", "A beam search", "food-webs", "Worst seed", "Yardstick"
  ),
  versus(
    "Vaccination", "Cases", "Sampled greedy, or two degrees", "immunising",
    "critical_set()", c("Most contacts", "Adaptive degree", "Sampled greedy")
  ),
  versus(
    "Hardening", "Pairs kept", "Guarding the critical set, or a ranking's top",
    "guards", "guard_set()", c("Critical set", "Degree", "Betweenness", "EP"),
    pmax
  ),
  versus(
    "Pinning", "*P*", "Perturbation greedy", "pinning-rank",
    "pinning_rank(), mean", "Perturbation greedy"
  ),
  versus(
    "Seeding", "Reach", "SUBSIM, or plain greedy", "seeding", "seeding_rank()",
    c("SUBSIM", "Greedy"), pmax
  ),
  versus(
    "Seeding with direction", "Reach", "SUBSIM, or plain greedy",
    "directed-seeding", "seeding_rank()", c("SUBSIM", "Greedy"), pmax
  )
))

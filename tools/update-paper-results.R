# Writes the stored results of the vignettes that reproduce the paper, with the
# installed eprank. From the top of the source tree, with EPRANK_DATA set:
#
#   Rscript tools/update-paper-results.R [empirical] [models]

library(eprank)

folder <- file.path("inst", "paper")
source(file.path(folder, "run.R"))

parts <- commandArgs(trailingOnly = TRUE)
if (length(parts) == 0) parts <- names(paper_results)
for (part in match.arg(parts, names(paper_results), several.ok = TRUE)) {
  stored <- list(
    recipe = paper_recipe(folder, part),
    igraph = as.character(utils::packageVersion("igraph")),
    probe = run_paper(folder, part, "probe"),
    full = run_paper(folder, part, "full")
  )
  path <- file.path(folder, paste0(part, ".rds"))
  saveRDS(stored, path, compress = "xz")
  message("Wrote ", path)
}

# Draws the README's picture, with the installed eprank. From the top of the
# source tree, with EPRANK_DATA set:
#
#   Rscript tools/update-readme-figure.R

library(eprank)

g <- paper_network("powergrid")
comparison <- print(compare_rankings(g, c("attack", "ep", "degree"), seed = 1))
ggplot2::ggsave(
  file.path("man", "figures", "README-comparison.png"), autoplot(comparison),
  width = 7.5, height = 3.8, dpi = 120, bg = "white"
)

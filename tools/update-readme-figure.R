# Draws the README's picture, with the installed eprank. From the top of the
# source tree, with EPRANK_DATA set:
#
#   Rscript tools/update-readme-figure.R

library(eprank)

g <- paper_network("powergrid")
comparison <- print(compare_rankings(g, c("attack", "ep", "degree"), seed = 1))
one_column <- ggplot2::guide_legend(ncol = 1)
plot <- autoplot(comparison) +
  ggplot2::guides(colour = one_column, linetype = one_column) +
  ggplot2::theme(legend.position = "right")
ggplot2::ggsave(
  file.path("man", "figures", "README-comparison.png"), plot,
  width = 6, height = 2.4, dpi = 130, bg = "white"
)

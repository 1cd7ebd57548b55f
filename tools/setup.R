# Installs everything that the other scripts need, and runs none of them.
#
#   Rscript tools/setup.R

source("tools/common.R")
for (script in c("test", "clang", "lint", "check", "platforms")) {
  ensure_for(script)
}
use_igraph2()

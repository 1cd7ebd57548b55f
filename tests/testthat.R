# Without this, processx keeps the parallel package from seeing its forks end.
Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")

library(testthat)
library(eprank)

test_check("eprank")

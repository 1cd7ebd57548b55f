library(testthat)
library(eprank)

test_check("eprank")

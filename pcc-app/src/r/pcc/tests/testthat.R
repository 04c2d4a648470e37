library(testthat)
library(pcc)

test_check("pcc")

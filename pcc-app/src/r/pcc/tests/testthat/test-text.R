test_that("times are rounded to the microsecond, in UTC", {
  expect_identical(
    as_text(.POSIXct(c(1600000000.1, 59.9999999, -0.25, NA), "Asia/Tokyo")),
    c("2020-09-13T12:26:40.1Z", "1970-01-01T00:01:00Z", "1969-12-31T23:59:59.75Z", NA)
  )
})

test_that("numbers keep their digits", {
  expect_identical(as_text(c(100000, 900226000123456, 0.1)), c("100000", "900226000123456", "0.1"))
})

test_that("settings become YAML in which text stays text", {
  expect_identical(as_yaml(c("007", "a\": \u00f8")), '["007", "a\\u0022: \\u00f8"]')
  expect_identical(as_yaml(list(target_accept = 0.9)), '{"target-accept": 0.9}')
  expect_identical(
    as_yaml(list("brownian", inertial = list(range = as.difftime(2, units = "mins")))),
    '["brownian", {"inertial": {"range": "120s"}}]'
  )
})

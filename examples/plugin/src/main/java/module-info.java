/** A smoother, a mixer and a scaler for pcc. */
module org.example.kernels {
  requires pcc.api;

  provides pcc.api.kernel.Kernel with
      org.example.kernels.Logistic,
      org.example.kernels.Cohesion,
      org.example.kernels.Weather;
}

/** A smoother and a mixer for pcc. */
module org.example.kernels {
  requires pcc.api;

  provides pcc.api.kernel.Kernel with
      org.example.kernels.Logistic,
      org.example.kernels.Cohesion;
}

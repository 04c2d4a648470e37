import org.jspecify.annotations.NullMarked;

/** The interfaces that pcc's plugins implement. It needs nothing else at run time. */
@NullMarked
module pcc.api {
  requires static org.jspecify;

  exports pcc.api;
  exports pcc.api.data;
  exports pcc.api.error;
  exports pcc.api.kernel;
  exports pcc.api.network;
  exports pcc.api.sampler;
}

package pcc.mcmc.sampler.archive;

/** Something whose state can be saved and restored. */
public interface Archived {
  /** Passes each field that changes through the archive, as in {@code x = archive.keep(x)}. */
  void keepIn(Archive archive);
}

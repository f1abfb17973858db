"""From OpenFst transducers to the model files that the engine reads."""

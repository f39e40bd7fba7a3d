"""Reports of marking: claims in words, the gradebook, feedback and answer sheets."""

"""Reports of a result, in French and in English."""

"""Measure the checker against pandas, plain NumPy and asteval. Run `python -m benchmarks`."""

# A pack from another trade, with made-up coefficients: the engine needs no change for it.
format: 1
id: timber
version: "0.1"
title: Timber joists
types:
  rafter: {label: rafter, uses: [wood]}

"""The local page: a thin shell over the Python API and the report's templates. It needs the extra `web`."""

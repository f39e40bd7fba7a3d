"""The calculation note as plain data in one language. The HTML page and the PDF both print this."""

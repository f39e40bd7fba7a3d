"""Members written as rows: a CSV file, a workbook or a DataFrame."""

"""CSV files, workbooks and frames as columns of cells. Nothing here knows what the columns mean."""

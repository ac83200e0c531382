"""What a review shows, whether in a workbook, a page or a figure."""
